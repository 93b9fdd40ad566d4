package pcarp.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import pcarp.solver.ortools.NativeCode;

/** Solvers that read a file themselves. Each gives the optimum, or infinity if there is none. */
enum OwnReaders {
  HIGHS {
    @Override
    double optimum(Path file) {
      NativeLibrary api = NativeLibrary.getInstance(NativeCode.highs().toString());
      Pointer highs = api.getFunction("Highs_create").invokePointer(new Object[0]);
      try {
        call(api, "Highs_setBoolOptionValue", highs, "output_flag", 0);
        call(api, "Highs_setIntOptionValue", highs, "threads", 1);
        call(api, "Highs_setDoubleOptionValue", highs, "mip_rel_gap", 0.0);
        assertThat(call(api, "Highs_readModel", highs, file.toString())).isNotNegative();
        call(api, "Highs_run", highs);
        int status = call(api, "Highs_getModelStatus", highs);
        assertThat(status).as("optimal or infeasible").isIn(7, 8);
        return status == 8
            ? Double.POSITIVE_INFINITY
            : api.getFunction("Highs_getObjectiveValue").invokeDouble(new Object[] {highs});
      } finally {
        call(api, "Highs_destroy", highs);
      }
    }
  },
  SCIP {
    @Override
    double optimum(Path file) throws IOException {
      NativeLibrary api;
      try (Stream<Path> files = Files.list(NativeCode.highs().getParent())) {
        api =
            NativeLibrary.getInstance(
                files
                    .map(Path::toString)
                    .filter(name -> name.contains("libscip"))
                    .findFirst()
                    .orElseThrow());
      }
      PointerByReference handle = new PointerByReference();
      call(api, "SCIPcreate", handle);
      try {
        Pointer scip = handle.getValue();
        call(api, "SCIPsetMessagehdlrQuiet", scip, 1);
        call(api, "SCIPincludeDefaultPlugins", scip);
        call(api, "SCIPsetBoolParam", scip, "misc/catchctrlc", 0);
        assertThat(call(api, "SCIPreadProb", scip, file.toString(), null)).isEqualTo(1);
        call(api, "SCIPsolve", scip);
        double best = api.getFunction("SCIPgetPrimalbound").invokeDouble(new Object[] {scip});
        return best >= 1e20 ? Double.POSITIVE_INFINITY : best;
      } finally {
        call(api, "SCIPfree", handle);
      }
    }
  };

  abstract double optimum(Path file) throws IOException;

  private static int call(NativeLibrary api, String function, Object... arguments) {
    return api.getFunction(function).invokeInt(arguments);
  }
}
