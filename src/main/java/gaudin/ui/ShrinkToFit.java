package gaudin.ui;

import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** Draws the whole window smaller where it has too little room for its layout. */
final class ShrinkToFit extends Region {
  private final Region content;
  private final double leastWidth;
  private final double leastHeight;
  private final Scale scale = new Scale();

  ShrinkToFit(Region content, double leastWidth, double leastHeight) {
    this.content = content;
    this.leastWidth = leastWidth;
    this.leastHeight = leastHeight;
    content.getTransforms().add(scale);
    getChildren().add(content);
  }

  @Override
  protected void layoutChildren() {
    double factor = Math.min(1, Math.min(getWidth() / leastWidth, getHeight() / leastHeight));
    if (factor > 0) {
      scale.setX(factor);
      scale.setY(factor);
      content.resize(getWidth() / factor, getHeight() / factor);
    }
  }
}
