// From the tallies of the walks to induced counts, and from those to counts of all copies.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/count_type.hpp"
#include "subcount/core/running/crew.hpp"
#include "subcount/typed_census/classifier.hpp"

namespace subcount::detail {

/// The first of the `sorted` classes that is not before `key`.
template <class_key Key>
std::size_t place_of_class(std::span<const counted_class<Key>> sorted, const Key& key) {
  const auto is_before = [&](const counted_class<Key>& each) { return each.key < key; };
  return static_cast<std::size_t>(std::partition_point(sorted.begin(), sorted.end(), is_before) -
                                  sorted.begin());
}

/// Turns the sorted tallies into induced counts, and drops the classes that do not occur. Leaving
/// out a link gives an earlier class, so the last are final first.
template <class_key Key>
void solve_induced(buffer<counted_class<Key>>& tallies, const typed_classifier& classes,
                   const crew& work) {
  for (std::size_t i = tallies.size(); i-- > 0; work.poll()) {
    u128& count = tallies[i].count;
    if (count == 0) continue;
    const typed_class own = classes.unpacked(tallies[i].key);
    const plain_shape& shape = classes.shape_of(own);
    if (shape.own_tallies != 1) count /= shape.own_tallies;
    for (const pair_set kept : shape.other_tallies) {
      typed_class part = own;
      for (const unsigned pair : members{shape.joined & ~kept})
        part.fields[typed_class::first_link_field + pair] = 0;
      const Key key = classes.packed<Key>(classes.canonical(part));
      tallies[place_of_class<Key>(tallies, key)].count -= count;
    }
  }
  const auto is_absent = [](const counted_class<Key>& each) { return each.count == 0; };
  const auto* const end = std::remove_if(tallies.begin(), tallies.end(), is_absent);
  tallies.truncate(static_cast<std::size_t>(end - tallies.begin()));
}

/// For each link of a catalogue, those whose arcs and types it has, itself included.
template <deferred<type_catalogue> Catalogue>
std::vector<std::vector<u32>> links_within(const Catalogue& catalogue, const crew& work) {
  const auto& sets = catalogue.sets;
  const auto& links = catalogue.links;
  std::vector<std::vector<u32>> subsets(sets.size(), {typed_link::no_arc});
  for (std::size_t i = typed_link::untyped_arc; i < sets.size(); ++i, work.poll()) {
    const std::vector<u32>& own = sets[i];
    subsets[i].push_back(typed_link::untyped_arc);
    for (const u32 least : own) {
      auto at = std::lower_bound(sets.begin(), sets.end(), std::vector<u32>{least});
      for (; at != sets.end() && at->front() == least; ++at) {
        if (std::includes(own.begin(), own.end(), at->begin(), at->end()))
          subsets[i].push_back(static_cast<u32>(at - sets.begin()));
      }
    }
  }
  std::vector<std::vector<u32>> within(links.size());
  for (std::size_t i = 0; i < links.size(); ++i, work.poll()) {
    for (const u32 out : subsets[links[i].out]) {
      for (const u32 in : catalogue.is_directed ? subsets[links[i].in] : std::span(&out, 1)) {
        const auto at = std::lower_bound(links.begin(), links.end(), typed_link{out, in});
        if (at != links.end() && *at == typed_link{out, in})
          within[i].push_back(static_cast<u32>(at - links.begin()));
      }
    }
  }
  return within;
}

/// Counts the copies of each class that occurs, from its embeddings in each such class. The sorted
/// keys serve as a trie, so no time goes to the parts of a class that do not occur themselves.
template <class_key Key>
class copy_solver {
 public:
  using classes_span = std::span<const counted_class<Key>>;

  copy_solver(classes_span induced, const typed_classifier& classes, const crew& work)
      : induced_(induced),
        classes_(classes),
        within_(links_within(classes.catalogue(), work)),
        embeddings_(induced.size()),
        automorphisms_(induced.size()) {
    for (; host_ < induced.size(); ++host_, work.poll()) {
      const typed_class host = classes.unpacked(induced[host_].key);
      const u32 arcs = classes.code_of(host);
      for (u32 kept = arcs; kept != 0; kept = (kept - 1) & arcs) embed_shape(host, kept);
    }
  }

  static constexpr std::size_t bytes_per_class = sizeof(count_type) + sizeof(u16);

  [[nodiscard]] count_type copies(std::size_t i) const {
    return automorphisms_[i] == 1 ? embeddings_[i] : embeddings_[i] / automorphisms_[i];
  }

 private:
  void embed_shape(const typed_class& host, u32 code) {
    classes_span alike;  // in shape and vertex types
    bool is_first = true;
    classes_.for_each_least(host, code, [&](const typed_class& image) {
      if (std::exchange(is_first, false)) alike = alike_to(image);
      if (!alike.empty()) embed_links(image, alike, typed_class::first_link_field);
    });
  }

  [[nodiscard]] classes_span alike_to(typed_class c) const {
    std::fill(c.fields.begin() + typed_class::first_link_field, c.fields.end(), 0);
    const classes_span rest = induced_.subspan(place_of_class(induced_, classes_.packed<Key>(c)));
    const auto is_alike = [&](const counted_class<Key>& each) {
      unsigned i = 0;
      while (i <= classes_.order() && classes_.field(each.key, i) == c.fields[i]) ++i;
      return i > classes_.order();
    };
    // They are most often few.
    std::size_t bound = 1;
    while (bound < rest.size() && is_alike(rest[bound])) bound *= 2;
    const classes_span near = rest.first(std::min(bound, rest.size()));
    return {near.begin(), std::partition_point(near.begin(), near.end(), is_alike)};
  }

  /// `some` are the same in all fields before `field`, and `image` has those links of theirs.
  void embed_links(const typed_class& image, classes_span some, unsigned field) {
    const unsigned end = typed_class::first_link_field + pair_count(classes_.order());
    const auto link_of = [&](const counted_class<Key>& c) { return classes_.field(c.key, field); };
    for (; field < end && link_of(some.front()) == link_of(some.back()); ++field) {
      const u32 link = link_of(some.front());
      if (link == 0 || link == image.fields[field]) continue;
      const std::vector<u32>& weaker = within_[image.fields[field]];
      if (!std::binary_search(weaker.begin(), weaker.end(), link)) return;
    }
    if (field == end) {
      const auto i = static_cast<std::size_t>(some.data() - induced_.data());
      embeddings_[i] += to_count(induced_[host_].count);
      if (i == host_) ++automorphisms_[i];
      return;
    }
    for (const u32 link : within_[image.fields[field]]) {
      const auto first = std::partition_point(some.begin(), some.end(),
                                              [&](const auto& c) { return link_of(c) < link; });
      const auto last = std::partition_point(first, some.end(),
                                             [&](const auto& c) { return link_of(c) == link; });
      if (first != last) embed_links(image, {first, last}, field + 1);
    }
  }

  classes_span induced_;
  const typed_classifier& classes_;
  std::vector<std::vector<u32>> within_;
  std::vector<count_type> embeddings_;
  std::vector<u16> automorphisms_;
  std::size_t host_ = 0;
};

}  // namespace subcount::detail
