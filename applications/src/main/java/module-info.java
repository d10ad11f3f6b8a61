/** What number theorists do with p-adic matrices. Being a module of its own, it can use only what the library exports. */
module org.padiclinalg.applications {
    requires transitive org.padiclinalg;

    exports org.padiclinalg.joint;
    exports org.padiclinalg.roots;
    exports org.padiclinalg.weil;
}
