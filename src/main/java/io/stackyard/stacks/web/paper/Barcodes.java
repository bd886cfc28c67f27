package io.stackyard.stacks.web.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.Barcode128;
import com.lowagie.text.pdf.BarcodeDatamatrix;
import com.lowagie.text.pdf.PdfContentByte;
import java.util.Optional;

/** Names as a scanner reads them. Sizes are in points. */
final class Barcodes {
  private static final float WIDEST = 165;
  private static final float HEIGHT = 21;
  private static final float BAR = 0.95f;

  /** 0.21 mm, which a warehouse scanner still reads from an office printer. */
  private static final float THINNEST_BAR = 0.6f;

  private static final float DOT = 1.6f;

  /** Tells the scanner that the bytes are UTF-8. */
  private static final String UTF_8_MARK = "e000026.";

  private Barcodes() {}

  /** Code 128, or Data Matrix for a name that is too long for it or is not ASCII. */
  static Optional<Image> of(String name, PdfContentByte canvas, float scale) {
    boolean ascii = name.matches("[ -~]+");
    if (ascii) {
      Barcode128 code = new Barcode128();
      code.setCode(name);
      code.setFont(null);
      code.setBarHeight(HEIGHT * scale);
      code.setX(1);
      code.setX(scale * Math.min(BAR, WIDEST / code.getBarcodeSize().getWidth()));
      if (code.getX() >= THINNEST_BAR) {
        return Optional.of(code.createImageWithBarcode(canvas, null, null));
      }
    }
    BarcodeDatamatrix code = new BarcodeDatamatrix();
    code.setOptions(BarcodeDatamatrix.DM_B256 | (ascii ? 0 : BarcodeDatamatrix.DM_EXTENSION));
    byte[] bytes = ((ascii ? "" : UTF_8_MARK) + name).getBytes(UTF_8);
    if (code.generate(bytes, 0, bytes.length) != BarcodeDatamatrix.DM_NO_ERROR) {
      return Optional.empty();
    }
    Image image = code.createImage();
    image.scalePercent(100 * DOT * scale);
    return Optional.of(image);
  }
}
