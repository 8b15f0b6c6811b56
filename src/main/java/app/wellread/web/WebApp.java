package app.wellread.web;

public class WebApp { public static void start(String[] a) {} }
