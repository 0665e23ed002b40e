// Robertson's problem or HIRES in SUNDIALS CVODE (BDF, dense, at our default tolerance): prints the state
// at the times that standard input lists.
#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>

#include <cstdio>
#include <string_view>

namespace {

int robertson(double /*t*/, N_Vector state, N_Vector rates, void* /*data*/) {
  const double* const y = N_VGetArrayPointer(state);
  double* const rate = N_VGetArrayPointer(rates);
  rate[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
  rate[2] = 3e7 * y[1] * y[1];
  rate[1] = -rate[0] - rate[2];
  return 0;
}

int hires(double /*t*/, N_Vector state, N_Vector rates, void* /*data*/) {
  const double* const y = N_VGetArrayPointer(state);
  double* const rate = N_VGetArrayPointer(rates);
  rate[0] = -1.71 * y[0] + 0.43 * y[1] + 8.32 * y[2] + 0.0007;
  rate[1] = 1.71 * y[0] - 8.75 * y[1];
  rate[2] = -10.03 * y[2] + 0.43 * y[3] + 0.035 * y[4];
  rate[3] = 8.32 * y[1] + 1.71 * y[2] - 1.12 * y[3];
  rate[4] = -1.745 * y[4] + 0.43 * y[5] + 0.43 * y[6];
  rate[5] = -280 * y[5] * y[7] + 0.69 * y[3] + 1.71 * y[4] - 0.43 * y[5] + 0.69 * y[6];
  rate[6] = 280 * y[5] * y[7] - 1.81 * y[6];
  rate[7] = -rate[6];
  return 0;
}

}  // namespace

int main(int count, char** arguments) {
  const bool is_hires = count > 1 && std::string_view(arguments[1]) == "hires";
  const sunindextype size = is_hires ? 8 : 3;
  SUNContext context = nullptr;
  SUNContext_Create({}, &context);
  N_Vector state = N_VNew_Serial(size, context);
  N_VConst(0, state);
  double* const y = N_VGetArrayPointer(state);
  y[0] = 1;
  if (is_hires) y[7] = 0.0057;

  void* const solver = CVodeCreate(CV_BDF, context);
  CVodeInit(solver, is_hires ? hires : robertson, 0, state);
  CVodeSStolerances(solver, 1e-10, 1e-13);
  CVodeSetMaxNumSteps(solver, 1'000'000);
  SUNMatrix matrix = SUNDenseMatrix(size, size, context);
  CVodeSetLinearSolver(solver, SUNLinSol_Dense(state, matrix, context), matrix);

  for (double due = 0, time = 0; std::scanf("%lf", &due) == 1;) {
    if (due > 0 && CVode(solver, due, state, &time, CV_NORMAL) < 0) return 1;
    std::printf("%.17g", due);
    for (sunindextype i = 0; i < size; ++i) std::printf(",%.17g", y[i]);
    std::putchar('\n');
  }
}
