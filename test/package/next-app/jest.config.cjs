module.exports = require('next/jest')({ dir: './' })({ testEnvironment: 'jsdom' });
