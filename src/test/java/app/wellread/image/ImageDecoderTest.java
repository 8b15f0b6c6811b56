package app.wellread.image;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Point;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageDecoderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "png,BYTE,200,200",
    "png,USHORT,40000,40000",
    "png,USHORT,30000 60000 0,30000",
    "png,BYTE,30 60 90 255,60",
    "tiff,USHORT,300 600 900,600",
    "tiff,FLOAT,0.25,65535",
    "tiff,INT,1000000,65535"
  })
  void everyDepthBecomesGrey(String format, String depth, String samples, int grey)
      throws Exception {
    double[] pixel =
        Arrays.stream(samples.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    boolean alpha = pixel.length == 4;
    ComponentColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(pixel.length == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
            alpha,
            false,
            alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
            DataBuffer.class.getField("TYPE_" + depth).getInt(null));
    BufferedImage image =
        new BufferedImage(model, model.createCompatibleWritableRaster(3, 2), false, null);
    image.getRaster().setPixel(2, 1, pixel);
    Path file = folder.resolve("image");
    ImageIO.write(image, format, file.toFile());
    Pixels read = ImageDecoder.read(file);
    assertThat(List.of(read.get(0, 0), read.get(2, 1))).containsExactly(0, grey);
  }

  @Test
  void placesInAReducedImageAreThoseOfTheOriginal() throws IOException {
    BufferedImage image = new BufferedImage(6200, 40, BufferedImage.TYPE_BYTE_GRAY);
    image
        .getRaster()
        .setSamples(6000, 12, 12, 12, 0, IntStream.generate(() -> 99).limit(144).toArray());
    Path file = folder.resolve("image");
    ImageIO.write(image, "png", file.toFile());
    Pixels read = ImageDecoder.read(file).reducedTo(1500);
    assertThat(read.width()).isLessThanOrEqualTo(1500);
    assertThat(List.of(read.at(new Point(6005, 15)), read.at(new Point(5990, 15))))
        .containsExactly(99, 0);
  }
}
