package pcarp.solver.gurobi;

import java.io.IOException;
import java.io.InputStream;

/**
 * Defines the classes of the package {@code linked} so that they see both this bundle and the
 * user's Gurobi jar. No other class of the bundle names a type of Gurobi's.
 */
final class LinkingLoader extends ClassLoader {
  static final String LINKED = "pcarp.solver.gurobi.linked.";

  private final ClassLoader gurobi;

  LinkingLoader(ClassLoader gurobi) {
    super(LinkingLoader.class.getClassLoader());
    this.gurobi = gurobi;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.startsWith("com.gurobi.")) {
      return gurobi.loadClass(name);
    }
    if (!name.startsWith(LINKED)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream code = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (code == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = code.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException failure) {
      throw new ClassNotFoundException(name, failure);
    }
  }
}
