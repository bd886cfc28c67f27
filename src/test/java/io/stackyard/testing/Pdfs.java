package io.stackyard.testing;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;

/** Reads a paper with other libraries than those that wrote it. */
public final class Pdfs {
  private static final int DOTS_PER_INCH = 300;

  /** Lower than any barcode's bars, so that each fills one strip. */
  private static final int STRIP = 40;

  private Pdfs() {}

  public static String text(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return new PDFTextStripper().getText(document);
    }
  }

  public static int pages(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return document.getNumberOfPages();
    }
  }

  /** Leaves the first page among the screenshots. */
  public static void show(byte[] pdf, String name) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      Path folder = Files.createDirectories(Path.of("target", "screenshots"));
      ImageIO.write(
          new PDFRenderer(document).renderImage(0), "png", folder.resolve(name + ".png").toFile());
    }
  }

  /**
   * The barcodes of the printed pages, from the top. It leaves the first page among the
   * screenshots.
   */
  public static Set<String> barcodes(byte[] pdf, String name) throws IOException {
    Set<String> codes = new LinkedHashSet<>();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDFRenderer printer = new PDFRenderer(document);
      show(pdf, name);
      for (int page = 0; page < document.getNumberOfPages(); page++) {
        BufferedImage image = printer.renderImageWithDPI(page, DOTS_PER_INCH);
        for (int top = 0; top + STRIP < image.getHeight(); top += STRIP) {
          decode(image.getSubimage(0, top, image.getWidth(), STRIP), BarcodeFormat.CODE_128)
              .ifPresent(codes::add);
        }
      }
    }
    return codes;
  }

  /** The one Data Matrix in the top quarter of the first page, where the first label is. */
  public static Optional<String> firstMatrix(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, DOTS_PER_INCH);
      int third = page.getWidth() / 3;
      for (int top = 0; top < page.getHeight() / 4; top += STRIP) {
        Optional<String> found =
            decode(page.getSubimage(third, top, third, third / 2), BarcodeFormat.DATA_MATRIX);
        if (found.isPresent()) {
          return found;
        }
      }
      return Optional.empty();
    }
  }

  private static Optional<String> decode(BufferedImage image, BarcodeFormat format) {
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    try {
      return Optional.of(
          new MultiFormatReader()
              .decode(
                  new BinaryBitmap(
                      new HybridBinarizer(
                          new RGBLuminanceSource(width, image.getHeight(), pixels))),
                  Map.of(DecodeHintType.POSSIBLE_FORMATS, List.of(format)))
              .getText());
    } catch (NotFoundException none) {
      return Optional.empty();
    }
  }
}
