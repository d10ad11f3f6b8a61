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

\\ Returns the printed form of anything as a JSON string.
padic_quote(value) =
{
  my(text = padic_replace(padic_replace(Str(value), "\\", "\\\\"), "\"", "\\\""));
  Str("\"", padic_replace(padic_replace(text, "\n", "\\n"), "\t", "\\t"), "\"");
}

\\ Returns the two pipes, of a new server if the last has ended.
padic_connect() =
{
  my(open = () -> my(d = mapget(padic_state, "directory")); [fileopen(Str(d, "/out")), fileopen(Str(d, "/in"), "w")]);
  if (mapget(padic_state, "directory") === 0, padic_start());
  iferr(open(), failure, padic_start(); open(), errname(failure) == "e_FILE");
}

\\ Sends the members of a request, and returns those of the reply as a Map.
padic_exchange(members) =
{
  my([replies, requests] = padic_connect(), id = mapget(padic_state, "id") + 1, line, parts, fields);
  if (mapget(padic_state, "pending"), filewrite(requests, Str("\n{\"id\":", id - 1, ",\"command\":\"cancel\"}")));
  mapput(padic_state, "id", id);
  mapput(padic_state, "pending", 1);
  filewrite(requests, Str("{\"id\":", id, ",\"protocol\":1,", members, "}"));
  fileclose(requests);
  until (#parts == 2 && parts[1] == "",
    line = filereadstr(replies);
    if (line === 0,
      fileclose(replies);
      mapput(padic_state, "directory", 0);
      error("padic: the server ended during the call; the next call starts a new one. 'padic backends' shows if it can run"));
    parts = strsplit(line, Str("{\"id\":", id, ",")));
  fileclose(replies);
  mapput(padic_state, "pending", 0);
  \\ The values are strings and lists of strings, which GP spells as JSON does.
  fields = eval(Str("[{", padic_replace(parts[2], "\":", "\","), "]"));
  Map(matrix(#fields / 2, 2, i, j, fields[2 * i + j - 2]));
}

\\ Returns the variable of the first entry Mod(..., T) of a matrix, or 'a, which is that of the results.
padic_generator(M) =
{
  if (type(M) == "t_MAT", foreach(M, column, foreach(column, entry, if (type(entry) == "t_POLMOD", return(variable(entry.mod))))));
  'a;
}

\\ Puts a result in the user's own variable. That of a polynomial must rank above it, as x does above any other.
padic_rename(value, generator) =
{
  my(kind = type(value), again = part -> padic_rename(part, generator));
  if (generator === 'a, value,
      kind == "t_POLMOD", Mod(subst(liftpol(value), 'a, generator), subst(value.mod, 'a, generator)),
      kind == "t_POL", Pol(apply(again, Vec(value)), if (generator === 'x, varhigher("X"), 'x)),
      kind == "t_VEC" || kind == "t_MAT", apply(again, value),
      value);
}

\\ Runs a command, and returns the value of an expression in the variables that it prints, each with the prefix padic_.
padic_call(command, input, options, answer, more = "") =
{
  my(reply, said);
  if (type(options) != "t_VEC", error("padic: the options are a vector, such as [\"-p\", 7, \"-N\", 10]"));
  options = concat(options, ["--format=gp", "--prefix=padic_"]);
  reply = padic_exchange(Str("\"command\":\"", command, "\",\"options\":[", strjoin(apply(padic_quote, options), ","),
                             "],\"text\":", padic_quote(input), more));
  if (mapisdefined(reply, "error", &said), error("padic: ", said));
  if (mapisdefined(reply, "warnings", &said), for (k = 1, #said, warning("padic: ", said[k])));
  padic_limitedM = padic_fields = padic_columnOrder = padic_pointCounts = [];
  eval(padic_replace(mapget(reply, "text"), "\\\n", ""));
  if (#padic_limitedM, warning("padic: the work budget has limited this result; --budget raises it: ", padic_limitedM[2]));
  padic_rename(eval(answer), padic_generator(input));
}

\\ Returns the member of a request for a second matrix, or a vector.
padic_second(key, B) = Str(",\"", key, "\":", padic_quote(B));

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

padicfactor(M, options = []) = padic_call("factor", M, options, "padic_factors");
addhelp(padicfactor, "padicfactor(M,{options=[]}): the monic factors over Q_p of a polynomial, or of det(x - M), each as [degree, polynomial, slope, determined, status] and, if it is irreducible, e and f.");

padicweil(M, options = []) = padic_call("weil", M, options, "Polrev(concat(padic_weilCoefficients, 1))");
addhelp(padicweil, "padicweil(M,{options=[]}): the integer polynomial det(x - M) of a Frobenius matrix, such as that of hyperellpadicfrobenius. It takes --weight and --q.");

padicnorm(M, options = []) = padic_call("norm", M, options, "padic_normM");
addhelp(padicnorm, "padicnorm(M,{options=[]}): M*sigma(M)*...*sigma^(d-1)(M), for entries Mod(..., T) in an unramified extension of degree d with the Frobenius sigma. It takes --reverse.");

padicjoint(Ms, options = []) =
{
  my(input = Str("{\"matrices\":[", strjoin(apply(padic_quote, Ms), ","), "]}"));
  padic_call("joint", input, options, "[padic_jointPoints, padic_outside]");
}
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

padicsolve(M, B, options = []) = padic_call("solve", M, options, "[padic_X, padic_kerM]", padic_second("rhs", B));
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
