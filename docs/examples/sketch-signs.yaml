length: 1
figure: {panels: [signs]}
