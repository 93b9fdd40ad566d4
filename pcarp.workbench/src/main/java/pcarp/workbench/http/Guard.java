package pcarp.workbench.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static pcarp.workbench.http.Refusal.Status.FORBIDDEN;
import static pcarp.workbench.http.Refusal.Status.UNAUTHORIZED;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;

/** Lets a request in only with the key, under one of our names, and from no other site. */
public final class Guard {
  private static final int KEY_BYTES = 24;
  private static final Pattern KEY = Pattern.compile("[A-Za-z0-9_-]{32,200}");

  /** With any port, since a tunnel may change it. */
  private static final Pattern LOOPBACK = Pattern.compile("(127\\.0\\.0\\.1|localhost)(:\\d+)?");

  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
              "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "X-Content-Type-Options", "nosniff",
          "Cross-Origin-Resource-Policy", "same-origin",
          "Referrer-Policy", "strict-origin",
          "Cache-Control", "no-store");

  private final String key;
  private final List<URI> proxies;

  public Guard(Optional<String> chosenKey, List<URI> proxies) {
    key = chosenKey.orElseGet(Guard::randomKey);
    if (!KEY.matcher(key).matches()) {
      throw PcarpException.badInput(
          "PCARP_KEY must have 32 to 200 letters, digits, dashes or underscores. Without it, the key is random.");
    }
    this.proxies = proxies.stream().map(Guard::origin).toList();
  }

  private static String randomKey() {
    byte[] bytes = new byte[KEY_BYTES];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  /** As a browser sends it: with no path, and no port that goes without saying. */
  private static URI origin(URI given) {
    String scheme = String.valueOf(given.getScheme()).toLowerCase(Locale.ROOT);
    Integer usual = Map.of("http", 80, "https", 443).get(scheme);
    if (usual == null || given.getHost() == null) {
      throw PcarpException.badInput(
          "--origin is \"%s\", which is no web address. Try https://plan.example.org."
              .formatted(given));
    }
    String port = given.getPort() < 0 || given.getPort() == usual ? "" : ":" + given.getPort();
    return URI.create(scheme + "://" + given.getHost().toLowerCase(Locale.ROOT) + port);
  }

  /** The address that lets a browser in. */
  public URI entrance(URI origin) {
    return origin.resolve("/?key=" + key);
  }

  /** The headers that every answer has. */
  static void protect(HttpServletResponse response) {
    HEADERS.forEach(response::setHeader);
  }

  /** Refuses a request, or lets it pass. At the entrance, it hands the browser its cookie. */
  void admit(HttpServletRequest request, HttpServletResponse response) {
    String host = String.valueOf(request.getHeader("Host")).toLowerCase(Locale.ROOT);
    List<URI> proxied = proxies.stream().filter(it -> it.getAuthority().equals(host)).toList();
    if (proxied.isEmpty() && !LOOPBACK.matcher(host).matches()) {
      throw FORBIDDEN.because(
          "The workbench does not answer to this name. Behind a proxy, start it with --origin.");
    }
    boolean atEntrance = request.getMethod().equals("GET") && request.getRequestURI().equals("/");
    if (isFromAnotherSite(request, host, atEntrance)) {
      throw FORBIDDEN.because("The workbench takes no request from another site.");
    }
    // Cookies know nothing of ports, and two workbenches must not take each other's.
    String cookie = "pcarp-" + request.getLocalPort();
    if (atEntrance && isKey(request.getParameter("key"))) {
      boolean secure = proxied.stream().anyMatch(it -> it.getScheme().equals("https"));
      response.setHeader(
          "Set-Cookie",
          cookie + "=" + key + "; HttpOnly; SameSite=Lax" + (secure ? "; Secure" : ""));
    } else if (offeredKeys(request, cookie).noneMatch(this::isKey)) {
      throw UNAUTHORIZED.because(
          "The key is missing, or is not this workbench's. Open the whole address that pcarp serve has printed, or send the header \"Authorization: Bearer KEY\".");
    }
  }

  /** A link from elsewhere may open the page, which changes nothing. */
  private boolean isFromAnotherSite(HttpServletRequest request, String host, boolean atEntrance) {
    String origin = request.getHeader("Origin");
    if (origin != null) {
      return !(LOOPBACK.matcher(host).matches() && origin.equals("http://" + host))
          && proxies.stream().map(URI::toString).noneMatch(origin::equals);
    }
    String site = Objects.requireNonNullElse(request.getHeader("Sec-Fetch-Site"), "none");
    return !List.of("none", "same-origin").contains(site)
        && !(atEntrance && "navigate".equals(request.getHeader("Sec-Fetch-Mode")));
  }

  private static Stream<String> offeredKeys(HttpServletRequest request, String cookie) {
    return Stream.concat(
        Stream.ofNullable(request.getHeader("Authorization"))
            .map(header -> header.replaceFirst("(?i)^Bearer +", "")),
        Stream.ofNullable(request.getCookies())
            .flatMap(Arrays::stream)
            .filter(each -> each.getName().equals(cookie))
            .map(Cookie::getValue));
  }

  /** In a time that tells nothing of the key. */
  private boolean isKey(@Nullable String offered) {
    return offered != null && MessageDigest.isEqual(key.getBytes(UTF_8), offered.getBytes(UTF_8));
  }
}
