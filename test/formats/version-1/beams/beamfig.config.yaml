units: {length: m, force: kN}
figure: {convention: sagging-up, width: 90 mm, digits: 3}
gallery: {title: Version 1}
