module consumer {
    requires org.equicone.spi;
}
