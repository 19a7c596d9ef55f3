package org.lcsdiff.testing;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** What the JDK's parser makes of source code. */
public final class JavaTrees {
  public static final String INVALID = "invalid";

  private JavaTrees() {}

  /** For each source, its tree as text, without layout and comments; or {@link #INVALID}. */
  public static List<String> of(List<String> sources) {
    List<JavaFileObject> files = new ArrayList<>();
    for (String source : sources) {
      files.add(
          new SimpleJavaFileObject(
              URI.create("code:/" + files.size()), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoresErrors) {
              return source;
            }
          });
    }
    Set<URI> broken = new HashSet<>();
    DiagnosticListener<JavaFileObject> listener =
        found -> {
          if (found.getKind() == Diagnostic.Kind.ERROR) {
            broken.add(found.getSource().toUri());
          }
        };
    List<String> options = List.of("-proc:none", "-Xmaxerrs", "1000000");
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, listener, options, null, files);
    List<String> trees = new ArrayList<>();
    try {
      for (CompilationUnitTree unit : task.parse()) {
        trees.add(
            broken.contains(unit.getSourceFile().toUri())
                ? INVALID
                : unit.getPackageName() + "\n" + unit.getImports() + unit.getTypeDecls());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return trees;
  }
}
