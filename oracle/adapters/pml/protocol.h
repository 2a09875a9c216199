// Cases and answers of the adapter protocol, in types that belong to neither half of PML.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

// Coefficients in 0..p-1 from degree 0 up, with no trailing zero.
using Polynomial = std::vector<std::uint64_t>;

struct Matrix {
  long rows = 0;
  long cols = 0;
  std::vector<Polynomial> entries;  // row by row

  Matrix() = default;
  Matrix(long rows, long cols) : rows(rows), cols(cols), entries(rows * cols) {}
  Polynomial& at(long i, long j) { return entries[i * cols + j]; }
  const Polynomial& at(long i, long j) const { return entries[i * cols + j]; }

  long degree() const {
    long degree = -1;
    for (const Polynomial& entry : entries) {
      degree = std::max(degree, static_cast<long>(entry.size()) - 1);
    }
    return degree;
  }
};

// A case whose sizes fit together: PML does not check them.
struct Case {
  std::uint64_t prime = 0;
  Matrix matrix;
  Matrix right;
  std::vector<long> shift;
  std::vector<long> orders;
  std::vector<Polynomial> moduli;
  bool lower = false;
  bool transform = false;
};

struct Answer {
  std::optional<Matrix> matrix;
  std::optional<Matrix> transform;
  std::optional<Polynomial> determinant;
  double seconds = 0;
};

struct InvalidInput : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Unsupported : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Runs a call into PML, and returns how long it took.
template <typename Call>
double seconds_of(Call call) {
  const auto start = std::chrono::steady_clock::now();
  call();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// PML asks for positive orders, and a column of order 0 sets no condition.
inline Case with_positive_orders(const Case& input) {
  Case kept = input;
  kept.orders.erase(std::remove(kept.orders.begin(), kept.orders.end(), 0), kept.orders.end());
  if (kept.orders.empty()) throw Unsupported("this routine needs a positive order");
  kept.matrix = Matrix(input.matrix.rows, static_cast<long>(kept.orders.size()));
  for (long j = 0, column = 0; j < input.matrix.cols; j++) {
    if (input.orders[j] == 0) continue;
    for (long i = 0; i < input.matrix.rows; i++) kept.matrix.at(i, column) = input.matrix.at(i, j);
    column++;
  }
  return kept;
}

// Returns the order that all the columns share, if they do. There must be a column.
inline std::optional<long> uniform_order(const Case& input) {
  for (const long order : input.orders) {
    if (order != input.orders.front()) return std::nullopt;
  }
  return input.orders.front();
}
