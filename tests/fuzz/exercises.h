#pragma once

#include <QByteArray>

/// What each fuzzer does with its bytes. The tests run the same on the inputs that once found a fault.
/// A Refusal is the right answer to bad input and is swallowed; a broken promise throws std::logic_error.
namespace pw::exercises {

void decoding(const QByteArray& bytes);
void compiling(const QByteArray& bytes);
void project(const QByteArray& bytes);
void transform(const QByteArray& bytes);
void sokoban(const QByteArray& bytes);
void goldrunnerGame(const QByteArray& bytes);
void vgdlGame(const QByteArray& bytes);

} // namespace pw::exercises
