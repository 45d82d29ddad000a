package understudy.expr;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/**
 * The focus and the local variables. Whoever loops over items takes a {@link #copy} and moves its
 * focus, so nothing has to be put back afterwards, even after an error.
 */
public final class Context {
  /** What a host language keeps with the focus, such as XSLT's current mode. */
  public interface Extension {
    /** What is left of it inside the body of a function. */
    Extension inFunctionCall();
  }

  private static final Sequence[] NO_LOCALS = {};

  private final Environment environment;
  private final Sequence[] locals;
  private final @Nullable Extension extension;
  private @Nullable Item item;
  private int position;
  private int size;
  private @Nullable Item current;

  private Context(
      Environment environment,
      Sequence[] locals,
      @Nullable Extension extension,
      @Nullable Item item,
      int position,
      int size,
      @Nullable Item current) {
    this.environment = environment;
    this.locals = locals;
    this.extension = extension;
    this.item = item;
    this.position = position;
    this.size = size;
    this.current = current;
  }

  /** A context without a focus. */
  public static Context of(Environment environment, int slots, @Nullable Extension extension) {
    return new Context(environment, new Sequence[slots], extension, null, 0, 0, null);
  }

  /** Shares the local variables. */
  public Context copy() {
    return derive(locals, extension);
  }

  /** The same focus and local variables under another extension. */
  public Context with(@Nullable Extension other) {
    return derive(locals, other);
  }

  /** The same focus with fresh local variables, as a template call has. */
  public Context frame(int slots, @Nullable Extension other) {
    return derive(slots == 0 ? NO_LOCALS : new Sequence[slots], other);
  }

  /** This context, or one with a longer copy of its local variables if they are too few. */
  public Context withRoomFor(int slots) {
    return slots <= locals.length ? this : derive(Arrays.copyOf(locals, slots), extension);
  }

  /** The frame for the body of a function. */
  public Context functionFrame(int slots) {
    return frame(slots, extension == null ? null : extension.inFunctionCall());
  }

  private Context derive(Sequence[] newLocals, @Nullable Extension newExtension) {
    return new Context(environment, newLocals, newExtension, item, position, size, current);
  }

  /** Moves the focus; a null item removes it. */
  public Context focus(@Nullable Item newItem, int newPosition, int newSize) {
    item = newItem;
    position = newPosition;
    size = newSize;
    return this;
  }

  /** Moves the focus and XSLT's current item together. */
  public Context focusCurrent(@Nullable Item newItem, int newPosition, int newSize) {
    current = newItem;
    item = newItem;
    position = newPosition;
    size = newSize;
    return this;
  }

  public @Nullable Item itemOrNull() {
    return item;
  }

  public Item item() {
    return item != null ? item : absent();
  }

  public Node node() {
    return item instanceof Node node ? node : Operands.node(item(), "XPTY0020");
  }

  public int position() {
    item();
    return position;
  }

  public int size() {
    item();
    return size;
  }

  public @Nullable Item current() {
    return current;
  }

  public int slotCount() {
    return locals.length;
  }

  public Sequence local(int slot) {
    return locals[slot];
  }

  public void bind(int slot, Sequence value) {
    locals[slot] = value;
  }

  public @Nullable Extension extension() {
    return extension;
  }

  public Environment environment() {
    return environment;
  }

  public Conversions conversions() {
    return environment.conversions();
  }

  private static Item absent() {
    throw new XdmError("XPDY0002", "there is no context item");
  }
}
