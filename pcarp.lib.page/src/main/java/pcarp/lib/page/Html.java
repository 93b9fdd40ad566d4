package pcarp.lib.page;

import pcarp.lib.text.Words;

/** Keeps users' text as text in a page. */
public final class Html {
  private Html() {}

  /** Text that is safe between tags and inside a quoted attribute, in HTML and in SVG. */
  public static String text(String raw) {
    return ControlCodes.spelledOut(raw)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** A coordinate, to a tenth of a pixel and the same in every locale. */
  public static String at(double pixels) {
    return Words.exact(Math.rint(pixels * 10) / 10);
  }
}
