package gaudin.explorer.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaudin.explorer.Page;
import gaudin.explorer.View;
import gaudin.explorer.Workbench;
import gaudin.figure.Figure;
import gaudin.figure.Panel;
import gaudin.figure.draw.Palette;
import gaudin.figure.draw.Rasters;
import gaudin.figure.draw.Sheet;
import gaudin.model.InvalidInputException;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A sweep of g as a looping GIF, on axes that hold still. */
public record Animation(View view, Sheet sheet, int frames) {
  public static final int DEFAULT_FRAMES = 60;
  private static final int MOST_FRAMES = 1000;
  private static final String CENTISECONDS_PER_FRAME = "8";

  static void require(View view, int frames) {
    if (frames < 2 || frames > MOST_FRAMES) {
      throw new InvalidInputException(
          "The number of frames is " + frames + "; give 2 to " + MOST_FRAMES + ".");
    }
    if (view.page() == Page.GAP) {
      throw new InvalidInputException(
          "The gap figure does not move with g, so it makes no animation. Choose PNG, SVG or PDF.");
    }
  }

  void write(Workbench studio, String command, Solver solver, OutputStream out) throws IOException {
    Solver quiet = solver.withProgress(Progress.NONE);
    DoubleFunction<Figure> at =
        share -> studio.figure(view.withG(view.sweep().at(share)), quiet, partial -> {});
    List<Panel> last = at.apply(1).fitted(), first = at.apply(1.0 / frames).fitted();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      for (int frame = 0; frame < frames; frame++) {
        Figure figure = at.apply(frame / (frames - 1.0));
        List<Panel> held =
            IntStream.range(0, last.size())
                .mapToObj(
                    i ->
                        figure
                            .fitted()
                            .get(i)
                            .withAxes(
                                last.get(i).x().union(first.get(i).x()),
                                last.get(i).y().union(first.get(i).y())))
                .toList();
        BufferedImage image =
            Palette.reduce(
                Rasters.image(
                    new Figure(figure.view(), figure.caption(), figure.sectors(), held), sheet));
        writer.writeToSequence(
            new IIOImage(image, null, metadata(writer, image, frame == 0 ? command : "")), null);
        stream.flush();
        solver.progress().update(frame + 1, frames);
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  /** The first frame also carries the command, and the request to loop. */
  private static IIOMetadata metadata(ImageWriter writer, BufferedImage image, String command)
      throws IOException {
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    Rasters.child(
        root,
        "GraphicControlExtension",
        "disposalMethod",
        "none",
        "userInputFlag",
        "FALSE",
        "transparentColorFlag",
        "FALSE",
        "delayTime",
        CENTISECONDS_PER_FRAME,
        "transparentColorIndex",
        "0");
    if (!command.isEmpty()) {
      Rasters.child(
              Rasters.child(root, "ApplicationExtensions"),
              "ApplicationExtension",
              "applicationID",
              "NETSCAPE",
              "authenticationCode",
              "2.0")
          .setUserObject(new byte[] {1, 0, 0});
      Rasters.child(
          Rasters.child(root, "CommentExtensions"),
          "CommentExtension",
          "value",
          new String(command.getBytes(UTF_8), StandardCharsets.ISO_8859_1));
    }
    metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    return metadata;
  }
}
