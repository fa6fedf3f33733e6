package gaudin.ui.state;

import java.util.function.Function;

/**
 * What a background job gave, with the request that it answers.
 *
 * @param complete false for a stage of a longer computation, or for modes that await their search
 * @param checked false for a preview, or for a spectrum that failed its check
 */
public record Result<Q, T>(Q request, T value, boolean complete, boolean checked) {
  public boolean answers(Object wanted) {
    return wanted.equals(request);
  }

  public <U> Result<Q, U> map(Function<T, U> part) {
    return new Result<>(request, part.apply(value), complete, checked);
  }
}
