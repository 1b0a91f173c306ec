package org.postwright.ui;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.postwright.core.text.SourceText;

/** Tells editors a file's code page, so that saving it keeps the letters that it had. */
public class EncodingDescriber implements IContentDescriber {
  private static final int SAMPLE = 1 << 20;

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    if (description != null && description.isRequested(IContentDescription.CHARSET)) {
      byte[] start = contents.readNBytes(SAMPLE);
      SourceText.guessEncoding(start)
          .ifPresent(
              charset -> description.setProperty(IContentDescription.CHARSET, charset.name()));
      for (byte[] mark :
          List.of(
              IContentDescription.BOM_UTF_8,
              IContentDescription.BOM_UTF_16LE,
              IContentDescription.BOM_UTF_16BE)) {
        if (start.length >= mark.length
            && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)) {
          description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
        }
      }
    }
    return INDETERMINATE;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
