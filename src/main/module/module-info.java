/** Added to the finished jar, so that the build's own classes need not be modular. */
module org.colebrook {
  exports org.colebrook;
}
