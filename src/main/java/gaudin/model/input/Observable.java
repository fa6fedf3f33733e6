package gaudin.model.input;

import gaudin.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A real sum of Pauli strings and of the collective spin's components, such as XYI-0.5*Sz^2. */
public record Observable(List<Term> terms) {
  public static final String HELP =
      "A Pauli string such as XYI, with at most 8 letters other than I; Sx, Sy, Sz, Sx^2, Sy^2,"
          + " Sz^2 or S^2 of all spins; or a sum such as XYI-0.5*XIX";

  /** The observables of the collective spin, which fit any number of spins. */
  public static final List<String> COLLECTIVE =
      List.of("Sx", "Sy", "Sz", "Sx^2", "Sy^2", "Sz^2", "S^2");

  private static final int MAX_FACTORS = 8;
  private static final double MOST_MODES = 500_000;
  private static final Pattern TERM =
      Pattern.compile(
          "([+-]?)(?:([\\d.]+(?:E[+-]?\\d+|/\\d+)?)\\*?)?(S[XYZ]?\\^?2(?![\\d.])|S[XYZ]|[IXYZ]+)");

  /** A string, or a name that starts with S. */
  public record Term(double factor, String name) {
    boolean isCollective() {
      return name.startsWith("S");
    }
  }

  /** A weighted product of X, Y and Z on some sites, counted from 0. */
  public record Product(double weight, List<Integer> sites, String letters) {}

  public static Observable parse(String typed) {
    String text =
        typed.replaceAll("\\s", "").replace('−', '-').replace("²", "^2").toUpperCase(Locale.ROOT);
    String unknown = text.replaceAll("[IXYZS\\d.*/^+-]|(?<=[\\d.])E", "");
    if (!unknown.isEmpty()) {
      throw new InvalidInputException(
          "The observable has the letter '"
              + Numbers.brief(Character.toString(unknown.codePointAt(0)))
              + "'; use I, X, Y and Z, or a name such as Sx.");
    }
    List<Term> terms = new ArrayList<>();
    Matcher term = TERM.matcher(text);
    for (int at = 0; at < text.length(); at = term.end()) {
      if (!term.region(at, text.length()).lookingAt() || (at > 0 && term.group(1).isEmpty())) {
        throw new InvalidInputException(
            "The observable is not understood at '"
                + Numbers.brief(text.substring(at))
                + "'; give a sum such as XYI-0.5*XIX, or a name such as Sx or Sz^2.");
      }
      double factor =
          term.group(2) == null ? 1 : Numbers.parse(term.group(2), "A factor of the observable");
      terms.add(new Term(term.group(1).equals("-") ? -factor : factor, name(term.group(3))));
    }
    return new Observable(List.copyOf(terms));
  }

  private static String name(String word) {
    if (word.startsWith("S")) {
      return "S"
          + word.replaceAll("[^XYZ]", "").toLowerCase(Locale.ROOT)
          + (word.endsWith("2") ? "^2" : "");
    }
    int factors = word.replace("I", "").length();
    if (factors > MAX_FACTORS) {
      throw new InvalidInputException(
          "The observable has "
              + factors
              + " factors other than I; the limit is "
              + MAX_FACTORS
              + ".");
    }
    return word;
  }

  /** Returns text that reads back as the same sum. */
  public String text() {
    return text(Term::name);
  }

  public String text(Function<Term, String> naming) {
    return terms.stream()
        .map(
            term ->
                (term.factor < 0 ? "-" : "+")
                    + (Math.abs(term.factor) == 1 ? "" : Numbers.exact(Math.abs(term.factor)) + "*")
                    + naming.apply(term))
        .collect(Collectors.joining())
        .replaceFirst("^\\+", "");
  }

  /** Cuts each string short, or fills it up with I. */
  Observable resized(int size) {
    return new Observable(
        terms.stream()
            .map(
                term ->
                    term.isCollective()
                        ? term
                        : new Term(term.factor, (term.name + "I".repeat(size)).substring(0, size)))
            .toList());
  }

  /** Returns the most spins that one product acts on. */
  public int mostFactors() {
    return terms.stream()
        .mapToInt(
            term ->
                term.isCollective()
                    ? (term.name.endsWith("2") ? 2 : 1)
                    : term.name.replace("I", "").length())
        .max()
        .orElse(0);
  }

  /** Returns the most modes that can carry it: 3^n for each product of n factors. */
  public double modes(int size) {
    return terms.stream()
        .mapToDouble(
            term ->
                !term.isCollective()
                    ? Math.pow(3, term.name.replace("I", "").length())
                    : axes(term).length()
                        * (term.name.endsWith("2") ? 4.5 * size * (size - 1) : 3.0 * size))
        .sum();
  }

  /** Refuses strings of another length, and a sum with too many modes. */
  void requireFit(int size) {
    for (Term term : terms) {
      if (!term.isCollective() && term.name.length() != size) {
        throw new InvalidInputException(
            "The observable has "
                + term.name.length()
                + " letters, but there are "
                + size
                + " levels; give one for each, with I where it does not act.");
      }
    }
    double modes = modes(size);
    if (modes > MOST_MODES) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "This observable has %,.0f modes, and the limit is %,.0f. Use fewer spins or terms.",
              modes,
              MOST_MODES));
    }
  }

  private static String axes(Term term) {
    return term.name.equals("S^2") ? "XYZ" : term.name.substring(1, 2).toUpperCase(Locale.ROOT);
  }

  /**
   * Multiplies the sum out. A component of the collective spin is half the sum of its Pauli
   * matrices.
   */
  public List<Product> products(int size) {
    requireFit(size);
    List<Product> products = new ArrayList<>();
    for (Term term : terms) {
      if (term.isCollective()) {
        axes(term)
            .chars()
            .forEach(axis -> addComponent(term, Character.toString(axis), size, products));
      } else {
        products.add(
            new Product(
                term.factor,
                IntStream.range(0, size).filter(j -> term.name.charAt(j) != 'I').boxed().toList(),
                term.name.replace("I", "")));
      }
    }
    return products;
  }

  private static void addComponent(Term term, String axis, int size, List<Product> products) {
    boolean squared = term.name.endsWith("2");
    if (squared) {
      products.add(new Product(term.factor * size / 4, List.of(), ""));
    }
    for (int j = 0; j < size; j++) {
      if (!squared) {
        products.add(new Product(term.factor / 2, List.of(j), axis));
      }
      for (int k = 0; squared && k < j; k++) {
        products.add(new Product(term.factor / 2, List.of(k, j), axis + axis));
      }
    }
  }
}
