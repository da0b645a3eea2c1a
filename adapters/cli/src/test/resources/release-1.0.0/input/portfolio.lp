\ The model of Portfolio.java: the best expected return at a volatility of at most 10%.
Maximize
 return: 0.03 bonds + 0.06 property + 0.09 stocks + 0.13 ventures
Subject To
 budget: bonds + property + stocks + ventures = 1
 risk: [ 0.0016 bonds^2 + 0.01 property^2 + 0.0324 stocks^2 + 0.09 ventures^2
       + 0.0016 bonds * property + 0.0014 bonds * stocks + 0.0144 property * stocks
       + 0.012 property * ventures + 0.054 stocks * ventures ] <= 0.01
End
