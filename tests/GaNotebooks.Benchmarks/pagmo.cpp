// The workloads in pagmo 2, printed as ours are. The peer command builds and runs this file.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <functional>
#include <iostream>
#include <numeric>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/algorithms/pso.hpp>
#include <pagmo/algorithms/sga.hpp>
#include <pagmo/problems/rastrigin.hpp>
#include <pagmo/problems/rosenbrock.hpp>
#include <pagmo/problems/zdt.hpp>

using namespace pagmo;

// Minus the number of 1s among 1000 integer genes, the nearest that pagmo has to a bit string.
struct negated_ones {
    vector_double fitness(const vector_double &genes) const {
        double value = 0;
        for (double gene : genes) value -= gene;
        return {value};
    }
    std::pair<vector_double, vector_double> get_bounds() const { return {vector_double(1000, 0.0), vector_double(1000, 1.0)}; }
    std::size_t get_nix() const { return 1000; }
};

// A 10-variable ellipsoid of condition 1e6, turned by the cosine transform. pagmo cannot stop at a value, so this does.
struct target_reached {};
unsigned long long ellipsoid_calls;

struct rotated_ellipsoid {
    double axes[10][10];

    rotated_ellipsoid() {
        for (int axis = 0; axis < 10; ++axis)
            for (int j = 0; j < 10; ++j)
                axes[axis][j] = std::pow(1e3, axis / 9.0) * std::sqrt(0.2) * std::cos(M_PI / 10 * (j + 0.5) * (axis + 0.5));
    }

    vector_double fitness(const vector_double &x) const {
        double sum = 0;
        for (const auto &axis : axes) {
            const double along = std::inner_product(x.begin(), x.end(), axis, 0.0);
            sum += along * along;
        }
        ++ellipsoid_calls;
        if (sum <= 1e-8) throw target_reached{};
        return {sum};
    }

    std::pair<vector_double, vector_double> get_bounds() const { return {vector_double(10, -5.0), vector_double(10, 5.0)}; }
};

// Its quality is the number of evaluations that reaching the target took.
void measure_cmaes(unsigned seeds) {
    vector_double seconds, evaluations;
    for (unsigned seed = 1; seed <= seeds; ++seed) {
        ellipsoid_calls = 0;
        const auto start = std::chrono::steady_clock::now();
        try {
            cmaes{5000, -1, -1, -1, -1, 0.3, 0, 0, false, false, seeds + seed}.evolve(population{rotated_ellipsoid{}, 10, seed});
        } catch (const target_reached &) {
        }
        seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        evaluations.push_back(ellipsoid_calls);
    }
    std::sort(seconds.begin(), seconds.end());
    std::sort(evaluations.begin(), evaluations.end());
    std::cout << "W6-cma-es " << seconds[seeds / 2] << ' ' << ellipsoid_calls << ' ' << evaluations[seeds / 2] << '\n';
}

struct workload {
    const char *name;
    problem task;
    algorithm search;
    std::function<double(const population &)> quality;
};

double distance_from_front(const population &members) {
    const int targets = 1000;
    double mean = 0;
    for (int target = 0; target < targets; ++target) {
        const double x = target / (targets - 1.0);
        vector_double distances;
        for (const auto &point : members.get_f()) distances.push_back(std::hypot(point[0] - x, point[1] - 1 + std::sqrt(x)));
        mean += *std::min_element(distances.begin(), distances.end()) / targets;
    }
    return mean;
}

int main() {
    const unsigned seeds = 11;
    const auto size_of_best = [](const population &members) { return std::abs(members.champion_f().front()); };
    workload workloads[] = {
        {"W1-real-ga", problem{rastrigin{30}}, algorithm{sga{1000, 0.9, 20, 1 / 30.0, 20, 2, "sbx", "polynomial"}}, size_of_best},
        // A redrawn gene changes half the time, so the rate is doubled.
        {"W2-binary-ga", problem{negated_ones{}}, algorithm{sga{1000, 0.9, 20, 0.002, 1, 2, "single", "uniform"}}, size_of_best},
        {"W3-nsga2", problem{zdt{1, 30}}, algorithm{nsga2{250, 0.9, 20, 1 / 30.0, 20}}, distance_from_front},
        // Variant 7 is rand/1/bin, and the zeros turn off early stopping.
        {"W4-de", problem{rosenbrock{30}}, algorithm{de{1000, 0.5, 0.9, 7, 0, 0}}, size_of_best},
        // The two 1s choose an inertia weight and one best for the whole swarm.
        {"W4-pso", problem{rosenbrock{30}}, algorithm{pso{1000, 0.7298, 1.49618, 1.49618, 0.5, 1, 1}}, size_of_best},
    };
    for (auto &each : workloads) {
        vector_double seconds, qualities;
        unsigned long long evaluations = 0;
        for (unsigned seed = 1; seed <= seeds; ++seed) {
            each.search.set_seed(seeds + seed);
            const auto start = std::chrono::steady_clock::now();
            const population last = each.search.evolve(population{each.task, 100, seed});
            seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
            qualities.push_back(each.quality(last));
            evaluations = last.get_problem().get_fevals();
        }
        std::sort(seconds.begin(), seconds.end());
        std::sort(qualities.begin(), qualities.end());
        std::cout << each.name << ' ' << seconds[seeds / 2] << ' ' << evaluations << ' ' << qualities[seeds / 2] << '\n';
    }
    measure_cmaes(seeds);
}
