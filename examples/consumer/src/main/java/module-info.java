/** Needed only on the module path. */
module org.example.consumer {
    requires org.padiclinalg;
}
