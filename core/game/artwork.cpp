#include "game/artwork.h"

namespace pw {

const QStringList& knownStrokes() {
    static const QStringList names =
        QString("fillStyle strokeStyle lineWidth lineCap lineJoin globalAlpha font textAlign textBaseline beginPath "
                "closePath moveTo lineTo quadraticCurveTo bezierCurveTo arc ellipse rect roundRect fill stroke clip "
                "fillRect strokeRect clearRect fillText strokeText save restore translate rotate scale transform")
            .split(' ');
    return names;
}

} // namespace pw
