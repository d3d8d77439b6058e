length: 1
figure: {panels: [supports]}
