#pragma once

#include <QString>

#include <algorithm>
#include <iterator>
#include <stdexcept>

namespace pw {

/// A container's size as an int, which the limits in limits.h keep it well within.
template <class Container>
constexpr int sizeOf(const Container& container) {
    return static_cast<int>(std::size(container));
}

template <class Container, class Value>
constexpr bool contains(const Container& container, const Value& value) {
    return std::find(std::begin(container), std::end(container), value) != std::end(container);
}

template <class Container, class Value>
void addUnique(Container& container, const Value& value) {
    if (!contains(container, value))
        container.push_back(value);
}

/// "1 move", "2 moves".
inline QString counted(qint64 count, const QString& noun) {
    return QString::number(count) + ' ' + noun + (count == 1 ? "" : "s");
}

/// A file or a request that cannot be used. The message is written for the designer and names the cause.
class Refusal : public std::runtime_error {
public:
    explicit Refusal(const QString& message) : std::runtime_error(message.toStdString()) {}
    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace pw
