package pcarp.library;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.library.Description.Reference;

/**
 * Makes each component on its first use, and hands it the services that it refers to. This is
 * Declarative Services for a class path, where nothing comes or goes. A component that takes one of
 * the framework's own types cannot be made.
 */
final class Components {
  private static final Pattern FILTER = Pattern.compile("\\(([\\w.-]+)=(\\*|[^*()]*)\\)");

  private final ClassLoader loader;
  private final List<Description> descriptions;
  private final Map<Description, Object> made = new HashMap<>();
  private final Deque<Runnable> deactivations = new ArrayDeque<>();
  private boolean closed;

  /** One service, and the properties that come with it. */
  private record Service(Object object, Map<String, Object> properties) {}

  /** Takes a service that stands in for the components which offer its class. */
  Components(ClassLoader loader, List<Description> descriptions, Object standIn) {
    this.loader = loader;
    this.descriptions = descriptions;
    offering(standIn.getClass().getName()).forEach(each -> made.put(each, standIn));
  }

  Object service(String type) {
    return instance(offering(type).findFirst().orElseThrow(() -> missing(type)));
  }

  synchronized Object instance(Description component) {
    if (closed) {
      throw PcarpException.unavailable("This pcarp has been closed. Open another.");
    }
    try {
      Object known = made.get(component);
      return known == null ? make(component) : known;
    } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException e) {
      made.remove(component);
      throw failure(component, e);
    } catch (PcarpException e) {
      made.remove(component);
      throw e.at(component.implementation());
    }
  }

  synchronized void close() {
    closed = true;
    while (!deactivations.isEmpty()) {
      deactivations.pop().run();
    }
  }

  private Object make(Description component) throws ReflectiveOperationException {
    Constructor<?> constructor =
        Stream.of(loader.loadClass(component.implementation()).getConstructors())
            .filter(each -> each.getParameterCount() == component.parameters())
            .findFirst()
            .orElseThrow(() -> new NoSuchMethodException("it has no public constructor"));
    @Nullable Object[] arguments = new Object[component.parameters()];
    Arrays.fill(arguments, component.properties()); // all that there is besides services
    for (Reference reference : component.references()) {
      if (reference.parameter() >= 0) {
        Class<?> type = constructor.getParameterTypes()[reference.parameter()];
        arguments[reference.parameter()] = value(reference, type);
      }
    }
    Object object = constructor.newInstance(arguments);
    made.put(component, object); // before its fields, through which components may need each other
    for (Reference reference : component.references()) {
      inject(object, reference);
    }
    call(object, component.activate(), new Service(object, component.properties()));
    deactivations.push(() -> deactivate(component, object));
    return object;
  }

  private void inject(Object object, Reference reference) throws ReflectiveOperationException {
    if (!reference.field().isEmpty()) {
      Field field = object.getClass().getDeclaredField(reference.field());
      field.setAccessible(true);
      if (Modifier.isFinal(field.getModifiers())) {
        Collection.class
            .getMethod("addAll", Collection.class)
            .invoke(field.get(object), value(reference, List.class));
      } else {
        field.set(object, value(reference, field.getType()));
      }
    }
    if (!reference.bind().isEmpty()) {
      for (Service service : services(reference)) {
        call(object, reference.bind(), service);
      }
    }
  }

  private @Nullable Object value(Reference reference, Class<?> type) {
    List<Object> objects = services(reference).stream().map(Service::object).toList();
    if (reference.isMultiple()) {
      return objects;
    }
    Optional<Object> one = objects.stream().findFirst();
    return type == Optional.class ? one : one.orElse(null);
  }

  private List<Service> services(Reference reference) {
    List<Service> services =
        offering(reference.service())
            .filter(each -> matches(reference.target(), each.properties()))
            .limit(reference.isMultiple() ? Long.MAX_VALUE : 1)
            .map(each -> new Service(instance(each), each.properties()))
            .toList();
    if (services.isEmpty() && !reference.isOptional()) {
      throw missing(reference.service() + reference.target());
    }
    return services;
  }

  private Stream<Description> offering(String type) {
    return descriptions.stream().filter(each -> each.services().contains(type));
  }

  private static boolean matches(String target, Map<String, Object> properties) {
    if (target.isEmpty()) {
      return true;
    }
    Matcher filter = FILTER.matcher(target);
    if (!filter.matches()) {
      throw new IllegalArgumentException("its target " + target + " is not (name=value)");
    }
    Object value = properties.get(filter.group(1));
    return value != null && List.of("*", value.toString()).contains(filter.group(2));
  }

  /** Calls a method, if one is named, with what it asks for of a service and its properties. */
  private static void call(Object object, String name, Service service)
      throws ReflectiveOperationException {
    if (name.isEmpty()) {
      return;
    }
    Method method =
        Stream.of(object.getClass().getDeclaredMethods())
            .filter(each -> each.getName().equals(name))
            .findFirst()
            .orElseThrow(() -> new NoSuchMethodException(name));
    method.setAccessible(true);
    method.invoke(
        object,
        Stream.of(method.getParameterTypes())
            .map(type -> type == Map.class ? service.properties() : service.object())
            .toArray());
  }

  private static void deactivate(Description component, Object object) {
    try {
      call(object, component.deactivate(), new Service(object, component.properties()));
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw failure(component, e);
    }
  }

  private static PcarpException missing(String service) {
    return PcarpException.unavailable("Nothing on the class path offers " + service + ".");
  }

  private static PcarpException failure(Description component, Throwable thrown) {
    String subject = component.implementation() + " (" + component.bundle() + ")";
    return thrown instanceof InvocationTargetException own
        ? PcarpException.fault(subject, requireNonNull(own.getCause()))
        : PcarpException.unavailable(
            subject + " needs OSGi, or a jar that is not on the class path: " + thrown + ".",
            thrown);
  }
}
