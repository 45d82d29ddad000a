package understudy.harness;

import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/** Marks the tests that {@code npm run test:browsers} also runs in Firefox and WebKit. */
@Tag("every-browser")
@Inherited
@Retention(RetentionPolicy.RUNTIME)
public @interface EveryBrowser {}
