package org.trigpoint.cli.text;

/** A line of input. Its number counts from 1, and its ending is empty where the input stops without one. */
public record Line(long number, String text, String ending) {}
