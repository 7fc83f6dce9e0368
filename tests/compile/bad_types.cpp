#include <subcount/typed.hpp>

subcount::count_type chains(const subcount::typed::graph<int>& g) {
#ifdef MISTAKE
  return subcount::typed::count_induced<"0>1:TF 1:gene>2">(g);
#else
  return subcount::typed::count_induced<"0>1:TF 1>2:gene">(g);
#endif
}
