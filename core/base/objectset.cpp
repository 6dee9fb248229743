#include "base/objectset.h"

#include "base/basics.h"

namespace pw {

ObjectSet::ObjectSet(std::initializer_list<ObjectId> objects) {
    for (const ObjectId object : objects)
        add(object);
}

ObjectSet::ObjectSet(const std::vector<ObjectId>& objects) {
    for (const ObjectId object : objects)
        add(object);
}

int ObjectSet::size() const {
    int count = 0;
    for (int i = 0; i < wordCount(); ++i)
        count += std::popcount(word(i));
    return count;
}

bool ObjectSet::intersectsHigh(const ObjectSet& other) const {
    for (int i = 1; i < wordCount(); ++i) {
        if ((word(i) & other.word(i)) != 0)
            return true;
    }
    return false;
}

bool ObjectSet::includesHigh(const ObjectSet& other) const {
    for (int i = 1; i < other.wordCount(); ++i) {
        if ((other.word(i) & ~word(i)) != 0)
            return false;
    }
    return true;
}

std::vector<ObjectId> ObjectSet::toVector() const {
    std::vector<ObjectId> objects;
    for (const ObjectId object : *this)
        objects.push_back(object);
    return objects;
}

std::size_t ObjectSet::hash() const {
    std::uint64_t mixed = 0;
    for (int i = 0; i < wordCount(); ++i) {
        mixed = (mixed ^ word(i)) * 0x9E3779B97F4A7C15ULL;
        mixed ^= mixed >> 29U;
    }
    return mixed;
}

void ObjectSet::add(ObjectId object) {
    if (object / 64 >= wordCount())
        m_high.resize(object / 64);
    wordWith(object) |= std::uint64_t{1} << (object % 64);
}

void ObjectSet::remove(ObjectId object) {
    if (!has(object))
        return;
    wordWith(object) ^= std::uint64_t{1} << (object % 64);
    dropEmptyWords();
}

ObjectSet& ObjectSet::operator|=(const ObjectSet& other) {
    m_low |= other.m_low;
    if (m_high.size() < other.m_high.size())
        m_high.resize(other.m_high.size());
    for (int i = 0; i < sizeOf(other.m_high); ++i)
        m_high[i] |= other.m_high[i];
    return *this;
}

ObjectSet& ObjectSet::operator&=(const ObjectSet& other) {
    m_low &= other.m_low;
    for (int i = 0; i < sizeOf(m_high); ++i)
        m_high[i] &= other.word(i + 1);
    dropEmptyWords();
    return *this;
}

ObjectSet& ObjectSet::operator-=(const ObjectSet& other) {
    m_low &= ~other.m_low;
    for (int i = 0; i < sizeOf(m_high); ++i)
        m_high[i] &= ~other.word(i + 1);
    dropEmptyWords();
    return *this;
}

void ObjectSet::dropEmptyWords() {
    while (!m_high.empty() && m_high.back() == 0)
        m_high.pop_back();
}

} // namespace pw
