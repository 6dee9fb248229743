#pragma once

#include <bit>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <vector>

namespace pw {

/// Objects are numbered from 0 in the order of their collision layers, which is also the order they are drawn in.
using ObjectId = int;

/// A set of objects. The first 64 live inline, so that the cells of nearly every game allocate nothing.
class ObjectSet {
public:
    class Iterator {
    public:
        Iterator(const ObjectSet* set, int word) : m_set(set), m_word(word), m_bits(set->word(word)) { skipEmpty(); }
        ObjectId operator*() const { return m_word * 64 + std::countr_zero(m_bits); }
        Iterator& operator++() {
            m_bits &= m_bits - 1;
            skipEmpty();
            return *this;
        }
        bool operator!=(const Iterator& other) const { return m_word != other.m_word || m_bits != other.m_bits; }

    private:
        void skipEmpty() {
            while (m_bits == 0 && m_word < m_set->wordCount())
                m_bits = m_set->word(++m_word);
        }

        const ObjectSet* m_set;
        int m_word;
        std::uint64_t m_bits;
    };

    ObjectSet() = default;
    ObjectSet(std::initializer_list<ObjectId> objects);
    explicit ObjectSet(const std::vector<ObjectId>& objects);

    bool has(ObjectId object) const { return (word(object / 64) >> (object % 64) & 1U) != 0; }
    bool empty() const { return m_low == 0 && m_high.empty(); }
    int size() const;
    ObjectId first() const { return *begin(); }
    bool intersects(const ObjectSet& other) const {
        return (m_low & other.m_low) != 0 || (!m_high.empty() && intersectsHigh(other));
    }
    bool includes(const ObjectSet& other) const {
        return (other.m_low & ~m_low) == 0 && (other.m_high.empty() || includesHigh(other));
    }
    std::vector<ObjectId> toVector() const;
    std::size_t hash() const;

    void add(ObjectId object);
    void remove(ObjectId object);
    ObjectSet& operator|=(const ObjectSet& other);
    ObjectSet& operator&=(const ObjectSet& other);
    ObjectSet& operator-=(const ObjectSet& other);

    friend ObjectSet operator|(ObjectSet one, const ObjectSet& other) { return one |= other; }
    friend ObjectSet operator&(ObjectSet one, const ObjectSet& other) { return one &= other; }
    friend ObjectSet operator-(ObjectSet one, const ObjectSet& other) { return one -= other; }
    bool operator==(const ObjectSet& other) const = default;
    bool operator<(const ObjectSet& other) const {
        return m_low != other.m_low ? m_low < other.m_low : m_high < other.m_high;
    }

    Iterator begin() const { return {this, 0}; }
    Iterator end() const { return {this, wordCount()}; }

private:
    int wordCount() const { return 1 + static_cast<int>(m_high.size()); }
    std::uint64_t word(int index) const {
        if (index == 0)
            return m_low;
        return index < wordCount() ? m_high[index - 1] : 0;
    }
    std::uint64_t& wordWith(ObjectId object) { return object < 64 ? m_low : m_high[object / 64 - 1]; }
    bool intersectsHigh(const ObjectSet& other) const;
    bool includesHigh(const ObjectSet& other) const;
    void dropEmptyWords();

    std::uint64_t m_low = 0;
    std::vector<std::uint64_t> m_high; ///< Never ends in a zero, so equal sets compare equal.
};

inline std::size_t qHash(const ObjectSet& set, std::size_t seed = 0) {
    return set.hash() ^ seed;
}

} // namespace pw
