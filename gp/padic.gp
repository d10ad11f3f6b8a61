\\ padic-linalg for PARI/GP 2.13 or later. Put padic on the PATH, read this file, and try ?padiceigenvalues.

\\ The directory of the server's two named pipes, the id of the last request, and whether that was interrupted. They are
\\ in a Map, since an error makes gp forget each variable that the failed command has set.
if (type(padic_state) != "t_LIST", padic_state = Map(["directory", 0; "id", 0; "pending", 0]));

\\ Starts one server for this gp. No text of the user's is in the command. The pipes are opened anew for each request,
\\ since an error closes gp's files; so a watcher, and not a closed input, ends the server when gp is gone.
padic_start() =
{
  my(said = externstr(strjoin([
    "command -v padic >/dev/null && d=$(mktemp -d) && mkfifo \"$d/in\" \"$d/out\" || exit 0",
    "trap '' INT HUP",
    "exec 3<>\"$d/in\" 4<>\"$d/out\"",
    "echo \"$d\"",
    "( padic serve <&3 >&4 3>&- 4>&- & server=$!",
    "( while kill -0 $PPID && kill -0 $server; do sleep 1; done; kill $server ) 3>&- 4>&- &",
    "wait $server; rm -r \"$d\" ) </dev/null >/dev/null 2>&1 &"], "\n")));
  if (#said != 1, error("padic: put the command padic on the PATH before gp starts"));
  mapput(padic_state, "directory", said[1]);
}

padic_replace(text, old, new) = strjoin(strsplit(text, old), new);

\\ Returns the printed form of anything, as the inside of a JSON string.
padic_escape(value) =
{
  my(text = padic_replace(padic_replace(Str(value), "\\", "\\\\"), "\"", "\\\""));
  if (#text && vecmin(Vecsmall(text)) < 32,
    for (code = 1, 31, text = padic_replace(text, strchr(code), strprintf("\\u%04x", code))));
  text;
}

\\ Writes anything as a JSON string. A matrix goes entry by entry, since its whole text may not fit gp's stack.
padic_write(file, value) =
{
  my([rows, columns] = if (type(value) == "t_MAT", matsize(value), [0, 0]));
  filewrite1(file, "\"");
  if (rows < 2 || columns == 0,
    filewrite1(file, padic_escape(value)),
    for (i = 1, rows, for (j = 1, columns,
      filewrite1(file, Str(if (j > 1, ", ", i > 1, "; ", "["), padic_escape(value[i, j])))));
    filewrite1(file, "]"));
  filewrite1(file, "\"");
}

\\ Writes a vector as a JSON list of strings.
padic_write_list(file, values) =
{
  filewrite1(file, "[");
  for (k = 1, #values, if (k > 1, filewrite1(file, ",")); padic_write(file, values[k]));
  filewrite1(file, "]");
}

\\ Writes a request. The input of joint is a vector of matrices, and only solve has a right-hand side.
padic_write_request(file, id, command, options, input, rhs) =
{
  filewrite1(file, Str("{\"id\":", id, ",\"protocol\":1,\"pieces\":true,\"command\":\"", command, "\",\"options\":"));
  padic_write_list(file, options);
  if (command == "joint",
    filewrite1(file, ",\"matrices\":"); padic_write_list(file, input),
    filewrite1(file, ",\"text\":"); padic_write(file, input));
  if (command == "solve", filewrite1(file, ",\"rhs\":"); padic_write(file, rhs));
  filewrite(file, "}");
}

\\ Returns the text that an escape stands for, and what follows it. The server uses \u for control characters alone.
padic_unescape(part) =
{
  my(codes = Vecsmall(part), letters = Vec(part), code);
  if (letters[1] != "u",
    codes[1] = mapget(Map(["b", 8; "t", 9; "n", 10; "f", 12; "r", 13]), letters[1]);
    return(strchr(codes)));
  code = fromdigits([if (c > 57, c % 32 + 9, c - 48) | c <- Vec(codes[2..5])], 16);
  \\ A string of gp cannot hold the character 0.
  Str(if (code, strchr(code), " "), strchr(codes[6..#codes]));
}

\\ Returns a Map from each key in a line of JSON to the vector of its strings. Nothing in the line is evaluated.
padic_parse(line) =
{
  \\ JSON has no bare control character, so two of them can stand for an escaped backslash and an escaped quote.
  my(backslash = strchr(1), quote = strchr(2), members = Map(), key, text);
  my(parts = strsplit(padic_replace(padic_replace(line, "\\\\", backslash), "\\\"", quote), "\""));
  my(restore = part -> padic_replace(padic_replace(part, backslash, "\\"), quote, "\""));
  forstep (k = 2, #parts - 1, 2,
    text = apply(restore, strsplit(parts[k], "\\"));
    text = strjoin(vector(#text, i, if (i == 1, text[i], padic_unescape(text[i]))));
    if (Vec(parts[k + 1])[1] == ":",
      key = text; mapput(members, key, []),
      mapput(members, key, concat(mapget(members, key), [text]))));
  members;
}

\\ Returns the two pipes, of a new server if the last has ended.
padic_connect() =
{
  my(open = () -> my(d = mapget(padic_state, "directory")); [fileopen(Str(d, "/out")), fileopen(Str(d, "/in"), "w")]);
  if (mapget(padic_state, "directory") === 0, padic_start());
  iferr(open(), failure, padic_start(); open(), errname(failure) == "e_FILE");
}

\\ Sends a request. Returns the Map of the reply, and the statements that it prints.
\\ Each is a vector of pieces, since taking a string apart needs a word of gp's stack for each character.
padic_exchange(command, options, input, rhs) =
{
  my([replies, requests] = padic_connect(), id = mapget(padic_state, "id") + 1, line, reply, piece);
  my(statements = List(), pieces = List());
  if (mapget(padic_state, "pending"), filewrite(requests, Str("\n{\"id\":", id - 1, ",\"command\":\"cancel\"}")));
  mapput(padic_state, "id", id);
  mapput(padic_state, "pending", 1);
  padic_write_request(requests, id, command, options, input, rhs);
  fileclose(requests);
  while (1,
    line = filereadstr(replies);
    if (line === 0,
      fileclose(replies);
      mapput(padic_state, "directory", 0);
      error("padic: the server ended during the call; the next call starts a new one. 'padic backends' shows if it can run"));
    \\ Any other line belongs to a call that was interrupted.
    if (strsplit(strsplit(line, ",")[1], "}")[1] != Str("{\"id\":", id), next);
    reply = padic_parse(line);
    if (!mapisdefined(reply, "piece", &piece), break);
    piece = padic_replace(piece[1], "\\\n", "");
    listput(pieces, piece);
    if (#strsplit(piece, "\n") > 1, listput(statements, Vec(pieces)); pieces = List()));
  fileclose(replies);
  mapput(padic_state, "pending", 0);
  [reply, Vec(statements)];
}

\\ Runs a statement of the server's. Compiling a large matrix whole would overflow gp's stack, so each row and each list is
\\ evaluated when it ends, and kept off the stack. A bracket in a string is no list, and so such a statement is run whole.
padic_run(pieces) =
{
  my(text = "", mark = strchr(1), outer = List(), rows = List(), padic_parts = List(), value, first);
  if (#pieces == 1 || vecmax([#strsplit(piece, "\"") | piece <- pieces]) > 1, eval(strjoin(pieces)); return);
  foreach (pieces, piece,
    foreach (["[", ";", "]"], sign, piece = padic_replace(piece, sign, Str(mark, sign, mark)));
    foreach (strsplit(piece, mark), token,
      if (token == "[",
          listput(outer, [text, #rows]); text = "",
        token == ";" && #outer,
          listput(rows, eval(Str("[", text, "]"))); text = "",
        token == "]",
          value = eval(Str("[", text, "]"));
          [text, first] = outer[#outer];
          listpop(outer);
          if (#rows > first,
            listput(rows, value);
            value = matrix(#rows - first, #value, i, j, rows[first + i][j]);
            while (#rows > first, listpop(rows)));
          listput(padic_parts, value);
          text = Str(text, "padic_parts[", #padic_parts, "]"),
        text = Str(text, token))));
  eval(text);
  return;
}

\\ Returns the variable of the first entry Mod(..., T) of a matrix, or 'a, which is that of the results.
padic_generator(M) =
{
  if (type(M) == "t_MAT", foreach(M, column, foreach(column, entry, if (type(entry) == "t_POLMOD", return(variable(entry.mod))))));
  'a;
}

\\ Puts a result in the user's own variable. That of a polynomial must rank above it: x, or else always the same X.
padic_rename(value, generator) =
{
  my(kind = type(value));
  if (kind == "t_POLMOD", Mod(subst(liftpol(value), 'a, generator), subst(value.mod, 'a, generator)),
      kind == "t_POL", Pol(padic_rename(Vec(value), generator), if (variable('x + generator) === generator, varhigher("X", generator), 'x)),
      kind == "t_VEC", vector(#value, k, padic_rename(value[k], generator)),
      kind == "t_MAT", matrix(matsize(value)[1], #value, i, j, padic_rename(value[i, j], generator)),
      value);
}

\\ Returns the statements that a command prints with some further options, and passes on its errors and warnings.
padic_ask(command, input, options, further, rhs) =
{
  my(reply, statements, said);
  if (type(options) != "t_VEC", error("padic: the options are a vector, such as [\"-p\", 7, \"-N\", 10]"));
  [reply, statements] = padic_exchange(command, concat(options, further), input, rhs);
  if (mapisdefined(reply, "error", &said), error("padic: ", said[1]));
  if (mapisdefined(reply, "warnings", &said), for (k = 1, #said, warning("padic: ", said[k])));
  if (#statements == 0, error("padic: the command padic on the PATH is older than this file"));
  statements;
}

\\ Runs a command, and returns the value of an expression in the variables that it prints, each with the prefix padic_.
padic_call(command, input, options, answer, rhs = 0) =
{
  my(statements = padic_ask(command, input, options, ["--format=gp", "--prefix=padic_"], rhs), generator = padic_generator(input));
  padic_limitedM = padic_fields = padic_columnOrder = padic_pointCounts = [];
  for (k = 1, #statements, padic_run(statements[k]));
  if (#padic_limitedM, warning("padic: the work budget has limited this result; --budget raises it: ", padic_limitedM[2]));
  if (generator === 'a, eval(answer), padic_rename(eval(answer), generator));
}

padiceigenvalues(M, options = []) =
{
  my(found = padic_call("eigen", M, concat(options, ["--no-fields"]), "padic_eigs"));
  if (#found, concat([vector(one[2], k, one[1]) | one <- found]), []);
}
addhelp(padiceigenvalues, "padiceigenvalues(M,{options=[]}): the eigenvalues of M in Q_p, each repeated by its multiplicity. A repeated one may be a cluster that the precision cannot part. The options of every padic function are those of the command, such as [\"-p\", 7, \"-N\", 10, \"--exact\"].");

padiceigen(M, options = []) = padic_call("eigen", M, options, "[padic_eigs, padic_outside, padic_fields]");
addhelp(padiceigen, "padiceigen(M,{options=[]}): [eigs, outside, fields]. Each of eigs is [value, multiplicity, vectors as rows, their precision]; outside is as padicslopes and fields as padicfactor, for the eigenvalues outside Q_p.");

padicschur(M, options = []) = padic_call("schur", M, options, "[padic_T, padic_U]");
addhelp(padicschur, "padicschur(M,{options=[]}): [T, U] with M*U = U*T, where T is block triangular and its blocks are irreducible.");

padichessenberg(M, options = []) = padic_call("hessenberg", M, options, "[padic_T, padic_U]");
addhelp(padichessenberg, "padichessenberg(M,{options=[]}): [T, U] with M*U = U*T, where T is upper Hessenberg.");

padicslopes(M, options = []) = padic_call("slopes", M, options, "padic_slopesM");
addhelp(padicslopes, "padicslopes(M,{options=[]}): the valuations of the eigenvalues, rising, each as [size, slope, determined]. One that is not determined is a lower bound.");

padicnewton(M, options = []) = padic_call("newton", M, options, "[padic_T, padic_U, padic_blocks]");
addhelp(padicnewton, "padicnewton(M,{options=[]}): [T, U, blocks] with M*U = U*T, where T has one diagonal block for each slope, and blocks is as padicslopes.");

padicproject(M, h = 0, options = []) =
{
  padic_call("project", M, concat(options, ["--slope", h]), "[padic_B, padic_restrictionM, padic_projectorM]");
}
addhelp(padicproject, "padicproject(M,{h=0},{options=[]}): [B, R, P] for the part with slopes up to h: a basis as rows, the restriction with M*B~ = B~*R, and the projector.");

padiccharpoly(M, options = []) = padic_call("charpoly", M, options, "padic_chi");
addhelp(padiccharpoly, "padiccharpoly(M,{options=[]}): det(x - M), each coefficient with its own precision.");

\\ The mark of gp's output tells the reader that a term which is left out is an exact zero, as it need not be in Magma.
padic_input(M) = if (type(M) == "t_POL", Str("%1 = ", M), M);

padicfactor(M, options = []) = padic_call("factor", padic_input(M), options, "padic_factors");
addhelp(padicfactor, "padicfactor(M,{options=[]}): the monic factors over Q_p of a polynomial, or of det(x - M), each as [degree, polynomial, slope, determined, status] and, if it is irreducible, e and f.");

padicweil(M, options = []) = padic_call("weil", M, options, "Polrev(concat(padic_weilCoefficients, 1))");
addhelp(padicweil, "padicweil(M,{options=[]}): the integer polynomial det(x - M) of a Frobenius matrix, such as that of hyperellpadicfrobenius. It takes --weight and --q.");

padicnorm(M, options = []) = padic_call("norm", M, options, "padic_normM");
addhelp(padicnorm, "padicnorm(M,{options=[]}): M*sigma(M)*...*sigma^(d-1)(M), for entries Mod(..., T) in an unramified extension of degree d with the Frobenius sigma. It takes --reverse.");

padicjoint(Ms, options = []) = padic_call("joint", Ms, options, "[padic_jointPoints, padic_outside]");
addhelp(padicjoint, "padicjoint(Ms,{options=[]}): [points, outside] for a vector of commuting matrices. A point is [values, multiplicity, vectors as rows, their precision], and each of outside is [size, valuations].");

padicroots(equations, p, N, options = []) =
{
  padic_call("roots", equations, concat(options, ["-p", p, "-N", N]), "[padic_unknowns, padic_solutionsI, padic_outside]");
}
addhelp(padicroots, "padicroots(equations,p,N,{options=[]}): [unknowns, solutions, outside] for a polynomial over Q, or a vector of them. A solution over Q_p is [coordinates, multiplicity], and each of outside is [size, valuations].");

padicdet(M, options = []) = padic_call("det", M, options, "padic_detM");
addhelp(padicdet, "padicdet(M,{options=[]}): the determinant, with its true precision.");

padicinverse(M, options = []) = padic_call("inverse", M, options, "padic_X");
addhelp(padicinverse, "padicinverse(M,{options=[]}): the inverse, with its true precision.");

padicsolve(M, B, options = []) = padic_call("solve", M, options, "[padic_X, padic_kerM]", B);
addhelp(padicsolve, "padicsolve(M,B,{options=[]}): [X, K] with M*X = B, where the rows of K span the kernel. With --modular it works in the ring Z/p^N.");

padickernel(M, options = []) = padic_call("kernel", M, options, "padic_B");
addhelp(padickernel, "padickernel(M,{options=[]}): a basis of the kernel, as rows. It takes --side and --modular.");

padicgze(M, options = []) = padic_call("gze", M, options, "[padic_B, padic_atMost]");
addhelp(padicgze, "padicgze(M,{options=[]}): [B, d]: the rows of B span the generalised zero-eigenspace of some lift, and d bounds its dimension in every lift.");

padicqr(M, options = []) = padic_call("qr", M, options, "[padic_Q, padic_R, padic_columnOrder]");
addhelp(padicqr, "padicqr(M,{options=[]}): [Q, R, order] with M = Q*R, Q in GL(Z_p) and R upper triangular. With --pivot, order lists the columns of M in Q*R.");

padicsvd(M, options = []) = padic_call("svd", M, options, "[padic_U, padic_valuations, padic_V]");
addhelp(padicsvd, "padicsvd(M,{options=[]}): [U, v, V] with M = U * diag(p^v) * V, and U and V in GL(Z_p).");

padicconvert(text, options = []) = padic_call("convert", text, options, "padic_M");
addhelp(padicconvert, "padicconvert(text,{options=[]}): the matrix in a string, as Sage, Magma, Oscar or another system prints it.");

padiccertificate(M, command, file, options = []) =
{
  my(lines, out);
  if (!#[name | name <- ["slopes", "eigen", "charpoly", "det", "factor"], name === command],
    error("padic: the command is one of the strings slopes, eigen, charpoly, det and factor"));
  lines = padic_ask(command, padic_input(M), options, ["--certificate"], 0);
  out = fileopen(file, "w");
  foreach (lines, pieces, foreach (pieces, piece, filewrite1(out, piece)));
  fileclose(out);
}
addhelp(padiccertificate, "padiccertificate(M,command,file,{options=[]}): writes to the file, which it replaces, the result of \"slopes\", \"eigen\", \"charpoly\", \"det\" or \"factor\" with its certificate, for the command padic check.");
