module example {
  requires org.colebrook;
}
