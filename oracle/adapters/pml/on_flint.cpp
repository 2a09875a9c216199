// Calls into PML's flint-extras.
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_mat.h>
#include <flint/ulong_extras.h>

#include <functional>

#include "routines.h"

// The headers that declare the last two routines do not compile as C++.
extern "C" {
#include <pml/nmod_poly_mat_forms.h>
#include <pml/nmod_poly_mat_kernel.h>
#include <pml/nmod_poly_mat_multiply.h>

void nmod_poly_mat_det_iter(nmod_poly_t, nmod_poly_mat_t);
void nmod_poly_mat_pmbasis(nmod_poly_mat_t, slong*, const nmod_poly_mat_t, slong);
}

namespace on_flint {
namespace {

Polynomial read(const nmod_poly_struct* polynomial) {
  return Polynomial(polynomial->coeffs, polynomial->coeffs + polynomial->length);
}

// Owns an nmod_poly_mat_t.
class FlintMatrix {
 public:
  FlintMatrix(long rows, long cols, std::uint64_t prime) {
    nmod_poly_mat_init(value_, rows, cols, prime);
  }
  FlintMatrix(const Matrix& matrix, std::uint64_t prime)
      : FlintMatrix(matrix.rows, matrix.cols, prime) {
    for (long i = 0; i < matrix.rows; i++) {
      for (long j = 0; j < matrix.cols; j++) {
        const Polynomial& entry = matrix.at(i, j);
        for (long k = static_cast<long>(entry.size()) - 1; k >= 0; k--) {
          nmod_poly_set_coeff_ui(nmod_poly_mat_entry(value_, i, j), k, entry[k]);
        }
      }
    }
  }
  FlintMatrix(const FlintMatrix&) = delete;
  FlintMatrix& operator=(const FlintMatrix&) = delete;
  ~FlintMatrix() { nmod_poly_mat_clear(value_); }

  nmod_poly_mat_struct* get() { return value_; }

  Matrix top_rows(long rows) const {
    Matrix matrix(rows, value_->c);
    for (long i = 0; i < rows; i++) {
      for (long j = 0; j < matrix.cols; j++) {
        matrix.at(i, j) = read(nmod_poly_mat_entry(value_, i, j));
      }
    }
    return matrix;
  }

 private:
  nmod_poly_mat_t value_;
};

// Transforms a matrix in place, with the transform if that is not null, and returns the rank.
using Reduction = std::function<slong(nmod_poly_mat_struct* matrix,
                                      nmod_poly_mat_struct* transform, slong* pivots)>;

Answer reduce(const Case& input, const Matrix& source, const Reduction& reduction) {
  FlintMatrix matrix(source, input.prime);
  const long size = input.transform ? source.rows : 0;
  FlintMatrix transform(size, size, input.prime);
  nmod_poly_mat_one(transform.get());
  std::vector<slong> pivots(source.rows + 1);
  slong rank = 0;
  Answer answer;
  answer.seconds = seconds_of([&] {
    rank = reduction(matrix.get(), input.transform ? transform.get() : nullptr, pivots.data());
  });
  if (rank < 0) throw Unsupported("this routine needs a generic column rank profile");
  answer.matrix = matrix.top_rows(rank);
  if (input.transform) answer.transform = transform.top_rows(size);
  return answer;
}

void reverse_columns(Matrix& matrix) {
  for (long i = 0; i < matrix.rows; i++) {
    const auto row = matrix.entries.begin() + i * matrix.cols;
    std::reverse(row, row + matrix.cols);
  }
}

void reverse_top_rows(Matrix& matrix, long rows) {
  for (long i = 0; i < rows / 2; i++) {
    for (long j = 0; j < matrix.cols; j++) matrix.at(i, j).swap(matrix.at(rows - 1 - i, j));
  }
}

// PML has the upper form only. The lower one is its mirror image.
Answer hermite(const Case& input, const Reduction& upper) {
  if (!input.lower) return reduce(input, input.matrix, upper);
  Matrix mirrored = input.matrix;
  reverse_columns(mirrored);
  Answer answer = reduce(input, mirrored, upper);
  const long rank = answer.matrix->rows;
  reverse_columns(*answer.matrix);
  reverse_top_rows(*answer.matrix, rank);
  if (answer.transform) reverse_top_rows(*answer.transform, rank);
  return answer;
}

}  // namespace

std::string version() { return "flint-extras " PML_VERSION ", FLINT " FLINT_VERSION; }

bool is_prime(std::uint64_t n) { return n_is_prime(n) != 0; }

Answer product(const Case& input) {
  FlintMatrix left(input.matrix, input.prime);
  FlintMatrix right(input.right, input.prime);
  FlintMatrix result(input.matrix.rows, input.right.cols, input.prime);
  Answer answer;
  answer.seconds =
      seconds_of([&] { nmod_poly_mat_multiply(result.get(), left.get(), right.get()); });
  answer.matrix = result.top_rows(input.matrix.rows);
  return answer;
}

Answer weak_popov(const Case& input) {
  return reduce(input, input.matrix, [&](auto* matrix, auto* transform, slong* pivots) {
    return nmod_poly_mat_ordered_weak_popov_iter(matrix, input.shift.data(), transform, pivots,
                                                 nullptr, ROW_LOWER);
  });
}

Answer hermite_mulders_storjohann(const Case& input) {
  return hermite(input, [](auto* matrix, auto* transform, slong* pivots) {
    return nmod_poly_mat_hnf_ur_matrixgcd_iter(matrix, transform, pivots, nullptr, nullptr);
  });
}

Answer hermite_kannan_bachem(const Case& input) {
  return hermite(input, [](auto* matrix, auto* transform, slong* pivots) {
    return nmod_poly_mat_hnf_ur_revlex_xgcd_delayed_zero(matrix, transform, pivots, nullptr);
  });
}

Answer hermite_rosser(const Case& input) {
  return hermite(input, nmod_poly_mat_hnf_ur_maxdeg_atomic);
}

Answer hermite_bradley(const Case& input) {
  return hermite(input, [](auto* matrix, auto* transform, slong* pivots) {
    return nmod_poly_mat_hnf_ur_revlex_xgcd(matrix, transform, pivots, nullptr);
  });
}

Answer weak_order_basis(const Case& given) {
  const Case input = with_positive_orders(given);
  const std::optional<long> order = uniform_order(input);
  if (!order) throw Unsupported("this routine needs equal orders");
  const long m = input.matrix.rows;
  FlintMatrix matrix(input.matrix, input.prime);
  FlintMatrix basis(m, m, input.prime);
  std::vector<slong> shift = input.shift;
  Answer answer;
  answer.seconds =
      seconds_of([&] { nmod_poly_mat_pmbasis(basis.get(), shift.data(), matrix.get(), *order); });
  answer.matrix = basis.top_rows(m);
  return answer;
}

Answer kernel_basis(const Case& input) {
  const long m = input.matrix.rows;
  FlintMatrix matrix(input.matrix, input.prime);
  FlintMatrix basis(m, m, input.prime);
  std::vector<slong> shift = input.shift;
  slong nullity = 0;
  Answer answer;
  answer.seconds = seconds_of([&] {
    nullity = nmod_poly_mat_kernel(basis.get(), nullptr, shift.data(), matrix.get(),
                                   ORD_WEAK_POPOV, ROW_LOWER);
  });
  answer.matrix = basis.top_rows(nullity);
  return answer;
}

Answer determinant(const Case& input) {
  FlintMatrix matrix(input.matrix, input.prime);
  FlintMatrix result(1, 1, input.prime);
  nmod_poly_struct* value = nmod_poly_mat_entry(result.get(), 0, 0);
  Answer answer;
  answer.seconds = seconds_of([&] { nmod_poly_mat_det_iter(value, matrix.get()); });
  answer.determinant = read(value);
  return answer;
}

}  // namespace on_flint
