#pragma once

#include "puzzlescript/next/reading.h"
#include "puzzlescript/next/transforms.h"

namespace pw::next {

/// An object is a line of names, a line of colours, rows of pixels or text or a canvas, and then transforms. All but
/// the names may be left out. A name with tags makes an object for each of their values.
class ObjectReader {
public:
    explicit ObjectReader(Reading& reading) : m_reading(reading) {}

    void readLine();
    /// The object that is being read, if there is one.
    void finish();
    /// Puts all objects into the syntax.
    void store();

private:
    enum class Expected : std::uint8_t { Names, Colors, Body, Rows, Transforms };
    struct Object {
        ObjectSyntax syntax;
        Look look = {};
        QString copied = {};
        std::vector<Transform> transforms = {};
        bool isImplied = false; ///< By a tag, so that it may be defined again.
    };

    bool startsWithTransform() const;
    void readNames();
    void readColors();
    void readText();
    void readRow();
    void readStrokes();
    void readTransforms();
    /// Those after the name may have colours and rows after them, but these may not.
    void readLastTransforms();
    void readTransform(const QString& word);
    void expand(const Object& pattern);
    void keep(Object object);
    void transform(Object& object);

    Reading& m_reading;
    Scanner& m_scanner = m_reading.scanner;
    Expected m_expected = Expected::Names;
    std::optional<Object> m_current;
    std::vector<Object> m_objects;
    QHash<QString, int> m_indexOf;
    QSet<QString> m_undrawn;
};

} // namespace pw::next
