import { showing } from '../../testing/markup';
import { testRule } from '../../testing/test-rule';
import { rule } from './allowed-classes';

const options = {
  required: { UILabel: ['BrandLabel'] },
  banned: { UIWebView: 'Use WKWebView.', 'Old.Badge': '' },
};

testRule(rule, {
  valid: {
    'the base class': { scenes: showing('<label id="l" customClass="BrandLabel"/>'), options },
    'a subclass of it': {
      scenes: showing('<label id="l" customClass="Price"/>'),
      files: { 'Price.swift': 'class Price: BrandLabel {}' },
      options,
    },
    'a class named like a property of every object': {
      scenes: showing('<view id="v" customClass="constructor"/>'),
      options,
    },
  },
  invalid: {
    'a plain label': {
      scenes: showing('<label id="l"/>'),
      options,
      finds: ['l'],
      message: 'BrandLabel',
    },
    'banned classes': {
      scenes: showing('<webView id="w"/><view id="v" customClass="Badge" customModule="Old"/>'),
      options,
      finds: ['w', 'v'],
      message: 'Use WKWebView.',
    },
  },
});
