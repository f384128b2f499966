// Solves a pose graph or a bundle problem from standard input with Ceres, at its default tolerances,
// on one thread and with automatic derivatives. ceres.js writes the input, and reads the JSON.
//
//   graph  poses edges                   then x y angle for each pose,
//                                        and i j dx dy dangle U11 U12 U13 U22 U23 U33 for each edge
//   bundle cameras points observations   then the start, and camera point u v for each observation

#include <ceres/ceres.h>
#include <ceres/rotation.h>

#include <cstdio>
#include <ctime>
#include <iostream>
#include <string>
#include <vector>

struct Edge {
  double dx, dy, turn, cosine, sine, u[6];

  template <typename T>
  bool operator()(const T* from, const T* to, T* out) const {
    const T c = cos(from[2]), s = sin(from[2]);
    const T x = to[0] - from[0], y = to[1] - from[1];
    const T ahead = c * x + s * y - dx, left = c * y - s * x - dy;
    const T e1 = cosine * ahead + sine * left, e2 = cosine * left - sine * ahead;
    const T angle = to[2] - from[2] - turn;
    const T e3 = angle - 2 * M_PI * floor((angle + M_PI) / (2 * M_PI));
    out[0] = u[0] * e1 + u[1] * e2 + u[2] * e3;
    out[1] = u[3] * e2 + u[4] * e3;
    out[2] = u[5] * e3;
    return true;
  }
};

struct Observation {
  double u, v;

  template <typename T>
  bool operator()(const T* camera, const T* point, T* out) const {
    T turned[3];
    ceres::AngleAxisRotatePoint(camera, point, turned);
    const T depth = -(turned[2] + camera[5]);
    const T x = (turned[0] + camera[3]) / depth, y = (turned[1] + camera[4]) / depth;
    const T square = x * x + y * y;
    const T zoom = camera[6] * (1.0 + square * (camera[7] + square * camera[8]));
    out[0] = zoom * x - u;
    out[1] = zoom * y - v;
    return true;
  }
};

void ReadStart(int count, std::vector<double>& x) {
  x.resize(count);
  for (double& entry : x) std::cin >> entry;
}

void ReadGraph(std::vector<double>& x, ceres::Problem& problem) {
  int poses, edges;
  std::cin >> poses >> edges;
  ReadStart(3 * poses, x);
  for (int k = 0; k < edges; k++) {
    int i, j;
    auto* edge = new Edge;
    std::cin >> i >> j >> edge->dx >> edge->dy >> edge->turn;
    for (double& entry : edge->u) std::cin >> entry;
    edge->cosine = std::cos(edge->turn);
    edge->sine = std::sin(edge->turn);
    problem.AddResidualBlock(new ceres::AutoDiffCostFunction<Edge, 3, 3, 3>(edge), nullptr,
                             &x[3 * i], &x[3 * j]);
  }
  problem.SetParameterBlockConstant(&x[0]);
}

void ReadBundle(std::vector<double>& x, ceres::Problem& problem) {
  int cameras, points, observations;
  std::cin >> cameras >> points >> observations;
  ReadStart(9 * cameras + 3 * points, x);
  for (int k = 0; k < observations; k++) {
    int camera, point;
    auto* seen = new Observation;
    std::cin >> camera >> point >> seen->u >> seen->v;
    problem.AddResidualBlock(new ceres::AutoDiffCostFunction<Observation, 2, 9, 3>(seen), nullptr,
                             &x[9 * camera], &x[9 * cameras + 3 * point]);
  }
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string kind;
  std::cin >> kind;
  std::vector<double> x;
  ceres::Problem problem;
  ceres::Solver::Options options;
  options.num_threads = 1;
  options.max_num_iterations = 500;
  options.logging_type = ceres::SILENT;
  if (kind == "graph") {
    ReadGraph(x, problem);
    options.linear_solver_type = ceres::SPARSE_NORMAL_CHOLESKY;
  } else {
    ReadBundle(x, problem);
    options.linear_solver_type = ceres::SPARSE_SCHUR;
  }

  ceres::Solver::Summary summary;
  const std::clock_t before = std::clock();
  ceres::Solve(options, &problem, &summary);
  const double milliseconds = 1e3 * (std::clock() - before) / CLOCKS_PER_SEC;
  // Ceres's cost is half the sum of squares.
  std::printf("{\"value\": %.12g, \"iterations\": %d, \"time\": %g}\n", 2 * summary.final_cost,
              static_cast<int>(summary.iterations.size()) - 1, milliseconds);
}
