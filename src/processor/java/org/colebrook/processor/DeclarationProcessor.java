package org.colebrook.processor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Turns {@code @Correlation} and {@code @Worksheet} methods into tables and static dispatch.
 * Lock-free code may not touch the heap, so it cannot dispatch through objects.
 */
@SupportedAnnotationTypes("*")
public final class DeclarationProcessor extends AbstractProcessor {
  /** Called by the compiler. */
  public DeclarationProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  // It is the only processor, and -Xlint:all objects to annotations that none has claimed.
  @SuppressWarnings("DoNotClaimAnnotations")
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals("org.colebrook.friction.Correlation")) {
        write("org.colebrook.friction", MethodSources.of(declarations(annotation, round)));
      } else if (annotation.getQualifiedName().contentEquals("org.colebrook.sheet.Worksheet")) {
        write("org.colebrook.sheet", FunctionSources.of(declarations(annotation, round)));
      }
    }
    return true;
  }

  private List<Declaration> declarations(TypeElement annotation, RoundEnvironment round) {
    return ElementFilter.methodsIn(round.getElementsAnnotatedWith(annotation)).stream()
        .map(method -> Declaration.of(method, annotation, processingEnv.getElementUtils()))
        .toList();
  }

  private void write(String packageName, Map<String, String> classes) {
    classes.forEach(
        (name, body) -> {
          try (Writer out =
              processingEnv.getFiler().createSourceFile(packageName + "." + name).openWriter()) {
            out.write("package " + packageName + ";\n\n" + body);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
