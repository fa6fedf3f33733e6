package gaudin.numerics.lanes;

import gaudin.numerics.lanes.Lanes.Row;

/** The products behind {@link Lanes}, where most of the solver's time goes: complex, then real. */
enum LaneProduct {
  SET {
    @Override
    void loop(int n, Row out, Row a, Row b) {
      double[] re = out.re(), im = out.im(), ar = a.re(), ai = a.im(), br = b.re(), bi = b.im();
      for (int i = 0; i < n; i++) {
        double p = ar[i], q = ai[i], u = br[i], v = bi[i];
        re[i] = p * u - q * v;
        im[i] = p * v + q * u;
      }
    }
  },
  ADD {
    @Override
    void loop(int n, Row out, Row a, Row b) {
      double[] re = out.re(), im = out.im(), ar = a.re(), ai = a.im(), br = b.re(), bi = b.im();
      for (int i = 0; i < n; i++) {
        double p = ar[i], q = ai[i], u = br[i], v = bi[i];
        re[i] += p * u - q * v;
        im[i] += p * v + q * u;
      }
    }
  },
  SUBTRACT {
    @Override
    void loop(int n, Row out, Row a, Row b) {
      double[] re = out.re(), im = out.im(), ar = a.re(), ai = a.im(), br = b.re(), bi = b.im();
      for (int i = 0; i < n; i++) {
        double p = ar[i], q = ai[i], u = br[i], v = bi[i];
        re[i] -= p * u - q * v;
        im[i] -= p * v + q * u;
      }
    }
  },
  SET_REAL {
    @Override
    void loop(int n, Row out, Row a, Row b) {
      double[] re = out.re(), ar = a.re(), br = b.re();
      for (int i = 0; i < n; i++) {
        re[i] = ar[i] * br[i];
      }
    }
  },
  ADD_REAL {
    @Override
    void loop(int n, Row out, Row a, Row b) {
      double[] re = out.re(), ar = a.re(), br = b.re();
      for (int i = 0; i < n; i++) {
        re[i] += ar[i] * br[i];
      }
    }
  },
  SUBTRACT_REAL {
    @Override
    void loop(int n, Row out, Row a, Row b) {
      double[] re = out.re(), ar = a.re(), br = b.re();
      for (int i = 0; i < n; i++) {
        re[i] -= ar[i] * br[i];
      }
    }
  };

  private static final LaneProduct[] ALL = values();

  abstract void loop(int n, Row out, Row a, Row b);

  /**
   * The detour through an array hides from the JIT which loop runs. It would otherwise copy the
   * loop into every caller and vectorise each copy, which costs a cold start most of a second.
   */
  @SuppressWarnings("EnumOrdinal")
  void apply(int n, Row out, Row a, Row b) {
    ALL[out.isReal() ? ordinal() + SET_REAL.ordinal() : ordinal()].loop(n, out, a, b);
  }
}
