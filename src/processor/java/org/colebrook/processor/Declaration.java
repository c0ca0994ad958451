package org.colebrook.processor;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** An annotated static method, with the values of its annotation. */
record Declaration(ExecutableElement method, Map<String, AnnotationValue> values) {
  static Declaration of(ExecutableElement method, TypeElement annotation, Elements elements) {
    Map<String, AnnotationValue> values = new HashMap<>();
    for (AnnotationMirror mirror : method.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement().equals(annotation)) {
        elements
            .getElementValuesWithDefaults(mirror)
            .forEach((key, value) -> values.put(key.getSimpleName().toString(), value));
      }
    }
    return new Declaration(method, values);
  }

  String name() {
    return value("name").getValue().toString();
  }

  String owner() {
    return Objects.requireNonNull(method.getEnclosingElement()).getSimpleName().toString();
  }

  String qualified() {
    return owner() + "." + method.getSimpleName();
  }

  AnnotationValue value(String key) {
    return Objects.requireNonNull(values.get(key), key);
  }

  /** The named values as constructor arguments; an array becomes a list. */
  String arguments(String... keys) {
    return Stream.of(keys)
        .map(key -> value(key).toString())
        .map(s -> s.startsWith("{") ? "List.of(" + s.substring(1, s.length() - 1) + ")" : s)
        .collect(Collectors.joining(", "));
  }
}
