package org.postwright.nc.state;

import java.util.function.Supplier;
import org.postwright.core.path.Axis;
import org.postwright.core.path.Point;
import org.postwright.model.catalogue.Keyword;
import org.postwright.model.catalogue.Problem;
import org.postwright.model.catalogue.Register;
import org.postwright.nc.block.Actions;
import org.postwright.nc.block.Modes;
import org.postwright.nc.block.Values;
import org.postwright.nc.expression.Fault;
import org.postwright.nc.read.Word;

/** Rotation, scaling and mirroring. A point is rotated first, then scaled, then mirrored. */
public final class Transforms {
  private static final Point UNSCALED = Point.of(1, 1, 1);

  private final Values values;
  private final Modes modes;
  private final Supplier<Point> here;
  private Affine rotation = Affine.IDENTITY;
  private Affine scaling = Affine.IDENTITY;
  private Point mirrorSigns = UNSCALED;
  private Point mirrorCentre = Point.ZERO;
  private Affine map = Affine.IDENTITY;
  private double angle;

  /** The supplier gives the tool's place in the program's coordinates, the default centre. */
  Transforms(Actions actions, Values values, Modes modes, Supplier<Point> here) {
    this.values = values;
    this.modes = modes;
    this.here = here;
    actions.on(Keyword.ROTATION, this::rotate);
    actions.on(
        Keyword.CANCEL_ROTATION,
        (word, value) -> {
          angle = 0;
          rotation = Affine.IDENTITY;
          update();
        });
    actions.on(Keyword.SCALING, this::scale);
    actions.on(
        Keyword.CANCEL_SCALING,
        (word, value) -> {
          scaling = Affine.IDENTITY;
          update();
        });
    actions.on(Keyword.MIRROR, (word, value) -> mirror(-1));
    actions.on(Keyword.CANCEL_MIRROR, (word, value) -> mirror(1));
  }

  private void rotate(Word code, double value) {
    double given = values.number(Register.ROT_ANGLE, value);
    if (Double.isNaN(given)) {
      throw values.lacks(code, Register.ROT_ANGLE, "an angle");
    }
    angle = given + (modes.isIncremental() ? angle : 0);
    rotation = Affine.rotation(modes.plane(), centre(rotation.apply(here.get())), angle);
    update();
  }

  private void scale(Word code, double value) {
    boolean perAxis =
        values.has(Register.SCAL_FACTOR_X)
            || values.has(Register.SCAL_FACTOR_Y)
            || values.has(Register.SCAL_FACTOR_Z);
    double all = values.number(Register.SCAL_FACTOR, perAxis ? 1 : value);
    if (Double.isNaN(all)) {
      throw values.lacks(code, Register.SCAL_FACTOR, "a factor");
    }
    Point factors =
        Point.of(
            values.number(Register.SCAL_FACTOR_X, all),
            values.number(Register.SCAL_FACTOR_Y, all),
            values.number(Register.SCAL_FACTOR_Z, all));
    if (Math.abs(factors.x() * factors.y() * factors.z()) < 1e-18) {
      throw new Fault(Problem.BAD_NUMBER, "a scale cannot be 0");
    }
    scaling = Affine.scaling(centre(scaling.after(rotation).apply(here.get())), factors);
    update();
  }

  private void mirror(int sign) {
    mirrorCentre = sign < 0 ? centre(mirrorCentre) : mirrorCentre;
    for (Axis axis : Axis.LINEAR) {
      if (values.has(axis) || sign > 0 && !values.hasAxes()) {
        values.number(Values.slot(axis), 0);
        mirrorSigns = mirrorSigns.with(axis, sign);
      }
    }
    update();
  }

  private Point centre(Point fallback) {
    Point centre = fallback;
    for (Axis axis : Axis.LINEAR) {
      centre = values.has(axis) ? centre.with(axis, values.axis(axis)) : centre;
    }
    return centre;
  }

  private void update() {
    Affine inner = scaling.after(rotation);
    map = isMirrored() ? Affine.scaling(mirrorCentre, mirrorSigns).after(inner) : inner;
  }

  /** All three together. It is a new object after every change. */
  public Affine map() {
    return map;
  }

  public boolean isRotated() {
    return rotation != Affine.IDENTITY;
  }

  public boolean isScaled() {
    return scaling != Affine.IDENTITY;
  }

  public boolean isMirrored() {
    return !mirrorSigns.equals(UNSCALED);
  }
}
