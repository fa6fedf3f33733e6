package gaudin.figure.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes looping GIFs. */
public final class Gif {
  private static final String CENTISECONDS_PER_FRAME = "8";

  private Gif() {}

  public static void write(
      int frames, IntFunction<BufferedImage> draw, String command, OutputStream out)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      // Without these parameters the writer interlaces.
      ImageWriteParam plain = writer.getDefaultWriteParam();
      plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
      writer.prepareWriteSequence(null);
      for (int frame = 0; frame < frames; frame++) {
        BufferedImage image = Palette.reduce(draw.apply(frame));
        writer.writeToSequence(
            new IIOImage(image, null, metadata(writer, image, frame == 0 ? command : "")), plain);
        stream.flush();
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
