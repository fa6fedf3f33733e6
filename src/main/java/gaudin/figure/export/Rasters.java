package gaudin.figure.export;

import gaudin.figure.Figure;
import gaudin.figure.render.RasterSurface;
import gaudin.model.input.Heap;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Figures as pixels, and as PNG files. */
public final class Rasters {
  private static final double INCHES_PER_METRE = 1 / 0.0254;

  private Rasters() {}

  /** Draws a figure at its full size: scaling a smaller picture would blur it. */
  public static BufferedImage image(FigureLayout layout) {
    return image(layout, layout.pixelsWide(), layout.pixelsHigh());
  }

  /** Draws it at another resolution. */
  public static BufferedImage image(FigureLayout layout, int width, int height) {
    Heap.require(
        8.0 * width * height,
        "An image of " + width + "x" + height + " pixels",
        " or a smaller scale");
    BufferedImage image =
        new BufferedImage(
            width,
            height,
            layout.sheet.transparent()
                ? BufferedImage.TYPE_INT_ARGB_PRE
                : BufferedImage.TYPE_INT_RGB);
    FigurePainter.paint(layout, new RasterSurface(image, width / layout.width()));
    return image;
  }

  static void writePng(FigureLayout layout, Origin origin, OutputStream out) throws IOException {
    Figure figure = layout.figure;
    BufferedImage image = image(layout);
    // PNG has no premultiplied colours.
    image.coerceData(false);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    String density =
        Long.toString(
            Math.round(
                image.getWidth() / layout.width() * Sheet.PIXELS_PER_INCH * INCHES_PER_METRE));
    child(
        root,
        "pHYs",
        "pixelsPerUnitXAxis",
        density,
        "pixelsPerUnitYAxis",
        density,
        "unitSpecifier",
        "meter");
    IIOMetadataNode texts = child(root, "iTXt");
    new TreeMap<>(
            Map.of(
                "Title",
                FigureFormat.titleOf(figure),
                "Description",
                figure.caption(),
                "Software",
                Origin.SOFTWARE,
                "Command",
                origin.command(),
                Origin.VIEW_KEY,
                origin.view()))
        .forEach(
            (key, text) ->
                child(
                    texts,
                    "iTXtEntry",
                    "keyword",
                    key,
                    "compressionFlag",
                    "FALSE",
                    "compressionMethod",
                    "0",
                    "languageTag",
                    "",
                    "translatedKeyword",
                    "",
                    "text",
                    text));
    metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  /** Adds a node with attributes, given as names and values in turn. */
  static IIOMetadataNode child(IIOMetadataNode parent, String name, String... attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    for (int i = 0; i < attributes.length; i += 2) {
      node.setAttribute(attributes[i], attributes[i + 1]);
    }
    parent.appendChild(node);
    return node;
  }
}
