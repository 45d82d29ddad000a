package understudy.load;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import understudy.xdm.CollectionMember;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.Resources;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xml.ExternalEntities;
import understudy.xml.ExternalId;
import understudy.xml.Syntax;
import understudy.xml.XmlParser;

/**
 * Fetches, decodes and parses files, each once.
 *
 * <p>The engine is synchronous. When a fetcher answers later, asking for the file fails for now,
 * and {@link #retry} runs the whole job again once what it needs has arrived.
 */
public final class Loader implements Resources {
  /** So many files may be on their way for a run that has had none yet. */
  private static final int FIRST_BATCH = 100;

  /** A run may need none of them, and a browser has only six connections to a server. */
  private static final int MOST_DOCUMENTS_AHEAD = 4;

  private final Fetcher fetcher;
  private final Limits limits;
  private final Syntax syntax;
  private final Consumer<String> warnings;

  /** A file that is on its way has a key but no value. */
  private final Map<String, @Nullable Fetched> files = new HashMap<>();

  private final Set<String> warned = new HashSet<>();
  private final Waiting waiting;
  private UnaryOperator<Node> filter = document -> document;
  private int documentsAhead;
  private int arrived;
  private boolean missed;
  private boolean looksAhead;
  private @Nullable RuntimeException ofLastRun;
  private @Nullable Locator locator;
  private @Nullable Function<String, List<CollectionMember>> collections;

  public Loader(Fetcher fetcher, Limits limits, Consumer<String> warnings) {
    this(fetcher, limits, warnings, Syntax.LENIENT);
  }

  public Loader(Fetcher fetcher, Limits limits, Consumer<String> warnings, Syntax syntax) {
    this.syntax = syntax;
    this.fetcher = fetcher;
    this.limits = limits;
    this.warnings = warnings;
    this.waiting = new Waiting(fetcher);
  }

  /** Has every document and module that is parsed from now on pass through a function. */
  public void filterWith(UnaryOperator<Node> function) {
    filter = function;
  }

  public void locateWith(Locator given) {
    locator = given;
  }

  public void findCollectionsWith(Function<String, List<CollectionMember>> finder) {
    collections = finder;
  }

  /** Where a file that is asked for by this URI will be loaded from. */
  public String locate(String uri) {
    return located(Fetcher.Request.of(uri, Fetcher.Purpose.TEXT)).uri();
  }

  private Fetcher.Request located(Fetcher.Request request) {
    return locator == null ? request : locator.locate(request);
  }

  @Override
  public List<CollectionMember> collection(String uri) {
    return collections == null ? Resources.super.collection(uri) : collections.apply(uri);
  }

  /** The number of requests has a bound, since a loop over made-up files may never end. */
  @Override
  public OnMiss onMiss() {
    if (!looksAhead || files.size() - arrived >= FIRST_BATCH + 2 * arrived) {
      return OnMiss.STOP;
    }
    boolean stumbled =
        ofLastRun != null
            && !(ofLastRun instanceof XdmError error && error.hasCode(XdmError.NOT_YET));
    return stumbled ? OnMiss.GO_ON_WITH_LIKE_FILE : OnMiss.GO_ON_WITH_BLANK;
  }

  @Override
  public Node document(String uri) {
    return parse(Fetcher.Request.of(uri, Fetcher.Purpose.DOCUMENT));
  }

  @Override
  public Node module(String href, String baseUri) {
    return parse(Fetcher.Request.relative(href, baseUri, Fetcher.Purpose.MODULE));
  }

  @Override
  public String text(String uri, @Nullable String encoding) {
    return file(Fetcher.Request.of(uri, Fetcher.Purpose.TEXT)).plainText(encoding);
  }

  /** Whether a document could be fetched, be it well-formed or not. */
  public boolean exists(String uri) {
    return !file(Fetcher.Request.of(uri, Fetcher.Purpose.TEXT)).hasFailed();
  }

  /** The text of a document, decoded as that of a page is. */
  public String xmlText(String uri) {
    return file(Fetcher.Request.of(uri, Fetcher.Purpose.TEXT)).xmlText();
  }

  /** Starts to fetch a stylesheet module, and then whatever it names. */
  public void prefetchModule(String href, String baseUri) {
    looksAhead = true;
    start(Fetcher.Request.relative(href, baseUri, Fetcher.Purpose.MODULE));
  }

  /** Starts to fetch a document's external DTD, if it may be read. */
  public void prefetchDtd(String href, String documentUri) {
    Fetcher.Request request = Fetcher.Request.relative(href, documentUri, Fetcher.Purpose.DTD);
    if (fetcher.refusal(request) == null) {
      start(request);
    }
  }

  /** Parses a document that the caller has already, loading its DTD and entities. */
  public Node parse(Fetched file, boolean isModule) {
    if (file.document == null) {
      String text = file.xmlText();
      Node document =
          XmlParser.parse(
              text, TreeInfo.loadedFrom(file.uri), new Parts(file.uri, isModule), limits, syntax);
      document = filter.apply(document);
      file.document = document;
      if (isModule && LookAhead.mayNameFiles(text)) {
        lookAhead(document);
      }
      return document;
    }
    return file.document;
  }

  private Node parse(Fetcher.Request request) {
    return parse(file(request), request.purpose() == Fetcher.Purpose.MODULE);
  }

  /** The file as it came. */
  public Fetched file(Fetcher.Request request) {
    String uri = start(request);
    Fetched file = files.get(uri);
    if (file == null) {
      waiting.expect(uri, !missed);
      missed = true;
      throw new XdmError(
          XdmError.NOT_YET, uri + " has not arrived; load it with an asynchronous call");
    }
    return file;
  }

  public Limits limits() {
    return limits;
  }

  /** Whether any file has been asked for. */
  public boolean wasUsed() {
    return !files.isEmpty();
  }

  /** Starts to fetch a file that is likely to be needed. Returns the URI of its real place. */
  public String start(Fetcher.Request asked) {
    Fetcher.Request request = located(asked);
    if (!files.containsKey(request.uri())) {
      files.put(request.uri(), null);
      if (request.purpose() == Fetcher.Purpose.MODULE) {
        waiting.expect(request.uri(), true);
      }
      fetcher.fetch(request, file -> arrive(request, file));
    }
    return request.uri();
  }

  private void arrive(Fetcher.Request request, Fetched file) {
    files.put(request.uri(), file);
    arrived++;
    if (looksAhead && request.purpose() == Fetcher.Purpose.MODULE) {
      try {
        parse(file, true);
      } catch (XdmError again) {
        // The job meets the same error when it needs the module, and knows where.
      }
    }
    waiting.arrive(request.uri());
  }

  /** Within {@link #retry}, starts to fetch the files that a stylesheet module names. */
  public void lookAhead(Node module) {
    if (looksAhead) {
      LookAhead.scan(module, this::startAhead);
    }
  }

  private void startAhead(Fetcher.Request request) {
    if (request.purpose() == Fetcher.Purpose.MODULE
        || (!files.containsKey(request.uri()) && documentsAhead++ < MOST_DOCUMENTS_AHEAD)) {
      start(request);
    }
  }

  /**
   * Runs a job until it has had every file that it asked for. The outcome of a run that missed one
   * is thrown away, so a job must keep its effects, such as messages, in its result.
   */
  public <T> void retry(Supplier<T> job, Consumer<Supplier<T>> outcome) {
    looksAhead = true;
    missed = false;
    Supplier<T> result;
    try {
      T value = job.get();
      ofLastRun = null;
      result = () -> value;
    } catch (RuntimeException error) {
      ofLastRun = error;
      result =
          () -> {
            throw error;
          };
    }
    if (!missed) {
      outcome.accept(result);
    } else {
      waiting.then(() -> retry(job, outcome));
    }
  }

  /** Ends the present run of a job if it has missed a file, before it keeps anything. */
  public void requireNoMiss() {
    if (missed) {
      throw new XdmError(
          XdmError.NOT_YET, "a file has not arrived; load it with an asynchronous call");
    }
  }

  /** Makes the present run of a job count as incomplete until the returned action is run. */
  public Runnable await() {
    missed = true;
    Object answer = new Object();
    waiting.expect(answer, true);
    return () -> waiting.arrive(answer);
  }

  /** Each warning is given once, however often a job runs. */
  public void warn(String message) {
    if (warned.add(message)) {
      warnings.accept(message);
    }
  }

  /** The DTD and the entities of one document. */
  private final class Parts implements ExternalEntities {
    private final String documentUri;
    private final boolean isModule;
    private String whyIncomplete = "";

    Parts(String documentUri, boolean isModule) {
      this.documentUri = documentUri;
      this.isModule = isModule;
    }

    @Override
    public String locate(ExternalId id) {
      return locator == null ? id.uri() : locator.locate(id);
    }

    @Override
    public @Nullable String read(String uri, boolean isDtd) {
      Fetcher.Request request =
          new Fetcher.Request(
              uri,
              isDtd ? Fetcher.Purpose.DTD : Fetcher.Purpose.ENTITY,
              uri,
              documentUri,
              isModule);
      try {
        String refusal =
            locator != null && locator.vouchesFor(request) ? null : fetcher.refusal(request);
        return (refusal == null ? file(request) : Fetched.failure(uri, refusal)).xmlText();
      } catch (XdmError error) {
        boolean isForgiven = fetcher.forgives(request);
        if (error.hasCode(XdmError.NOT_YET)
            || error.location().line() > 0
            || !(isDtd || isForgiven)) {
          throw error;
        }
        if (isForgiven) {
          warn("a file is left out: " + error.description());
          return "";
        }
        whyIncomplete = error.description();
        return null;
      }
    }

    @Override
    public void skipped(XdmError warning) {
      warn(warning.getMessage() + ". It is left out. " + whyIncomplete);
    }
  }
}
