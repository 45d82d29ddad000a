package understudy.bench;

import java.nio.file.Path;

/** A stylesheet and a source, by their paths within the folder that is served. */
record Case(String name, Path folder, String stylesheet, String source) {}
