#pragma once

#include "document/document.h"
#include "game/offers/mechanics.h"
#include "game/offers/transforms.h"
#include "generate/layout/elements.h"

namespace pw {

/// Learns the game's parts in the background, for the chosen level.
class PartsService : public QObject {
    Q_OBJECT

public:
    struct Learned {
        GamePtr game; ///< Null until there is one.
        int level = -1;
        std::vector<Role> roles; ///< By object.
        CellMask fixtures;
        std::shared_ptr<const Parts> parts = {};
        std::vector<bool> decorates = {}; ///< By rule.
        std::vector<TransformPreset> presets = {};
        std::shared_ptr<const ElementMap> elements = {};
        std::vector<Mechanic> mechanics = {}; ///< With those that are ignored.
    };

    explicit PartsService(Document& document);

    /// It may be of the text before the last edit.
    const Learned& learned() const { return *m_learned; }
    /// Those of the chosen level, or none while they are not known.
    CellMask fixtures() const;
    /// The layout of the chosen level as it is now. Null while that is not known, or not wanted.
    std::shared_ptr<const ElementMap> elements() const;
    void setWantsElements(bool areWanted);
    /// Whether `parts` can answer without a pause. A command waits for that.
    bool areReady() const;
    /// Those that were last learned, if they fit the game's objects, or else ones that are learned now.
    std::shared_ptr<const Parts> parts(const Board& draft) const;

signals:
    void changed();

private:
    bool fitsChosenLevel() const;
    void learn();

    Document& m_document;
    PerGame<Learned> m_learned{m_document.scope()};
    bool m_wantsElements = false;
    QTimer m_debounce;
    BackgroundJob m_job{m_document.scheduler(), tr("Learning the parts of the levels"), Priority::Display};
};

} // namespace pw
