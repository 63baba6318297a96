package org.lexfactor.pack;

final class Tune {
  static final double A = Double.parseDouble(System.getProperty("A", "1"));
  static final double B = Double.parseDouble(System.getProperty("B", "0.5"));
  static final double C = Double.parseDouble(System.getProperty("C", "0.5"));
  static final int BREADTH = Integer.getInteger("BR", 8);
  static final long WORK = Long.getLong("W", 100_000_000);
}
